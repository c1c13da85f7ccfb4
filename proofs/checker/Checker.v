(** The checker, and the theorem that whatever it accepts is true. *)

From Qdcert.checker Require Export Proofs.

Record evidence (note : Type) := {
  witness : option (side * row);
  swap : option (list N);
  proofs : list (proof note) }.
Arguments witness {note}. Arguments swap {note}. Arguments proofs {note}.

Definition same_side (a b : side) : bool :=
  match a, b with SideZ, SideZ | SideX, SideX => true | _, _ => false end.

Section Checker.
  Context {note : Type} (s : statement) (e : evidence note).

  Section Parts.
    Variables (n : nat) (ps : list problem).

    (** [test] holds of the problem of that side. *)
    Definition on_side (which : side) (test : problem -> bool) : bool :=
      existsb (fun p => if same_side which (its_side p) then test p else false) ps.

    Lemma on_side_spec which test :
      on_side which test = true -> exists p, In p ps /\ its_side p = which /\ test p = true.
    Proof. intros (p & P & T)%existsb_exists. exists p. now destruct which, (its_side p). Qed.

    Definition has_target : bool :=
      existsb (fun p => negb (forallb (in_span n (spanning p)) (basis n (all_checks p)))) ps.

    Definition witness_holds : bool :=
      match upper s, witness e with
      | None, None => has_target
      | Some w, Some (which, z) =>
          (length z =? w) && is_proper n z &&
          on_side which (fun p => in_kernel n (all_checks p) z && negb (in_span n (spanning p) z))
      | _, _ => false
      end.

    Definition carries (g : N -> N) (p q : problem) : bool :=
      maps_into (in_span n (all_checks q)) g (all_checks p) &&
      maps_into (in_span n (spanning q)) g (spanning p).

    Definition swap_holds : bool :=
      match swap e, ps with
      | None, _ => true
      | Some images, [p; q] =>
          let g := permutation_of n images in is_permutation n images && carries g p q && carries g q p
      | _, _ => false
      end.

    Definition sides_covered : bool :=
      match map proof_side (proofs e), ps with
      | [], _ => lower s <=? 1
      | [_], [_] | [SideZ; SideX], _ => true
      | [_], _ => (lower s <=? 1) || if swap e then true else false
      | _, _ => false
      end.

    Definition proof_holds (pf : proof note) : bool :=
      on_side (proof_side pf) (fun p =>
        if (lower s <=? weight_proved pf) && hints_hold n p pf then trace_holds n p pf else false).

    Lemma witness_sound V : poses n ps V -> witness_holds = true ->
      match upper s with Some w => attains n V w | None => True end.
    Proof.
      intros posed. unfold witness_holds. destruct (upper s), (witness e) as [[which z]|]; try easy.
      intros [[<-%Nat.eqb_eq P%is_proper_spec]%andb_prop (p & I & _ & T)%on_side_spec]%andb_prop.
      exists (vec z). split; [|now apply weight_proper]. apply posed, Exists_exists. exists p.
      rewrite andb_true_iff, negb_true_iff, <- not_true_iff_false, in_kernel_spec, in_span_spec in T. auto.
    Qed.

    Let bounded (p : problem) : Prop := at_least n (target_of n p) (lower s).

    Lemma proof_holds_sound pf :
      proof_holds pf = true -> exists p, In p ps /\ its_side p = proof_side pf /\ bounded p.
    Proof.
      intros (p & I & S & T)%on_side_spec. exists p. do 2 (split; auto).
      destruct (_ && _) eqn:E in T; [|easy]. apply andb_prop in E as [enough%Nat.leb_le hints].
      intros z Z. pose proof (proof_sound n p pf hints T z Z). lia.
    Qed.

    Lemma carries_sound images p q :
      is_permutation n images = true -> carries (permutation_of n images) p q = true -> bounded p -> bounded q.
    Proof.
      intros G%is_permutation_sound [MH%maps_into_sound MT%maps_into_sound]%andb_prop.
      now apply swap_rule with (g := permutation_of n images).
    Qed.

    Lemma lower_sound :
      NoDup (map its_side ps) -> swap_holds = true -> sides_covered = true ->
      forallb proof_holds (proofs e) = true -> forall p, In p ps -> bounded p.
    Proof.
      intros sides swapped covered hold p P.
      destruct (Nat.leb_spec (lower s) 1) as [small|large%Nat.leb_gt].
      { intros z Z%target_weight. lia. }
      assert (own : forall pf, proof_holds pf = true -> proof_side pf = its_side p -> bounded p).
      { intros pf (q & Q & S & B)%proof_holds_sound E. replace p with q; auto. rewrite E in S.
        clear - sides P Q S. induction ps as [|r others IH]; [easy|]. inversion_clear sides as [|? ? fresh D].
        destruct P as [<-|P], Q as [<-|Q]; auto; destruct fresh; [rewrite <- S|rewrite S]; now apply in_map. }
      unfold sides_covered, swap_holds in *. rewrite large in covered.
      destruct (proofs e) as [|one [|two [|]]]; cbn [map forallb] in *; [easy| | |]; split_tests.
      - destruct (proof_holds_sound one) as (q & Q & _ & B); auto.
        destruct (swap e) as [images|], ps as [|p1 [|p2 [|]]]; try easy; try now destruct (proof_side one).
        + split_tests. destruct P as [<-|[<-|[]]], Q as [<-|[<-|[]]]; eauto using carries_sound.
        + now destruct P as [<-|[]], Q as [<-|[]].
      - destruct (proof_side one) eqn:?, (proof_side two) eqn:?, (its_side p); try easy; eauto.
      - now destruct (proof_side one), (proof_side two).
    Qed.
  End Parts.

  Definition accepts : bool :=
    let n := width (the_code s) (the_quantity s) in
    let ps := problems (the_code s) (the_quantity s) in
    if check_parameters (the_code s) (stated_n s) (stated_k s) &&
       witness_holds n ps && swap_holds n ps && sides_covered ps
    then forallb (proof_holds n ps) (proofs e)
    else false.

  Lemma sides_distinct c q : NoDup (map its_side (problems c q)).
  Proof. destruct c, q; cbn [problems css_problems map its_side plain]; repeat constructor; simpl; intuition easy. Qed.

  Theorem checker_sound : accepts = true -> claim s.
  Proof.
    unfold accepts. destruct (_ && _) eqn:E; [|easy]. split_tests. intros hold.
    pose proof (problems_spec (the_code s) (the_quantity s)) as posed. split; [|split].
    - now apply check_parameters_sound.
    - intros z (p & P & Z)%posed%Exists_exists. eapply lower_sound; eauto using sides_distinct.
    - eapply witness_sound; eauto.
  Qed.
End Checker.
