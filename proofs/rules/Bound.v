(** The bound, for every split. Nothing is assumed of where a split comes from. *)

From Qdcert.rules Require Export State.
Local Open Scope Z_scope.

(** A check that is not listed has no shares. The shares of a check follow the order of its
    qubits; missing ones are 0, and those of qubits that are not free are ignored. *)
Record splitting := { unit : Z; shares : list (N * list Z) }.

(** The free qubits of a check with their shares, and whether the check is unsatisfied. *)
Fixpoint edges_of (m : marks) (check : row) (given : list Z) : list (N * Z) * bool :=
  match check with
  | [] => ([], false)
  | q :: rest =>
      let (edges, odd) := edges_of m rest (tl given) in
      match get Free m q with
      | Free => ((q, hd 0 given) :: edges, odd)
      | Inside => (edges, negb odd)
      | Blocked => (edges, odd)
      end
  end.

Definition is_negative (edge : N * Z) : bool := match snd edge with Zneg _ => true | _ => false end.

Fixpoint smallest (edges : list (N * Z)) : option Z :=
  match edges with
  | [] => None
  | (_, share) :: rest =>
      Some match smallest rest with None => Z.abs share | Some least => Z.min (Z.abs share) least end
  end.

(** The value of a check. [None] is infinity. *)
Definition value (edges : list (N * Z)) (odd : bool) : option Z :=
  let negative := mass snd is_negative edges in
  if xorb odd (sum is_negative edges) then option_map (Z.add negative) (smallest edges) else Some negative.

(** The sum of the shares of each qubit. *)
Definition add_loads (loads : table Z) (edges : list (N * Z)) : table Z :=
  fold_left (fun loads edge => update 0 (Z.add (snd edge)) loads (fst edge)) edges loads.

(** Whether the values of the listed checks exceed [gap], with no qubit loaded past [unit]. *)
Fixpoint exceeds (check : N -> row) (m : marks) (unit gap : Z) (loads : table Z)
    (listed : list (N * list Z)) : bool :=
  match listed with
  | [] => (gap <? 0) && every (fun load => load <=? unit) loads
  | (g, given) :: rest =>
      let (edges, odd) := edges_of m (check g) given in
      match value edges odd with
      | None => true
      | Some v => exceeds check m unit (gap - v) (add_loads loads edges) rest
      end
  end.

Definition closes (s : search) (check : N -> row) (m : marks) (P : list N) (by_ : splitting) : bool :=
  (0 <? unit by_) &&
  exceeds check m (unit by_) (unit by_ * (Z.of_nat (radius s) - Z.of_nat (length P))) Empty (shares by_).

(** The value is the least that any choice of free qubits with the right parity pays. *)
Lemma value_least (chosen : N * Z -> bool) edges :
  match value edges (sum chosen edges) with Some v => v <= mass snd chosen edges | None => False end.
Proof.
  assert (main : mass snd is_negative edges <= mass snd chosen edges /\
    (xorb (sum chosen edges) (sum is_negative edges) = true ->
     match smallest edges with
     | Some least => mass snd is_negative edges + least <= mass snd chosen edges
     | None => False
     end)).
  { unfold mass. induction edges as [|[q share] edges [IH1 IH2]]; [easy|]. cbn [total sum smallest snd].
    assert (sign : if is_negative (q, share) then share < 0 else 0 <= share) by (destruct share; cbn; lia).
    destruct (chosen (q, share)), (is_negative (q, share)), (sum chosen edges), (sum is_negative edges);
      (split; [lia|]); try easy; intros _; try specialize (IH2 eq_refl); destruct (smallest edges); lia. }
  unfold value. destruct main as [even odd]. destruct (xorb _ _); auto. destruct (smallest edges); simpl; auto.
Qed.

Section Bound.
  Variables (s : search) (check : N -> row) (m : marks) (P : list N).
  Notation n := (size s).
  Hypothesis checks_valid : forall g, span n (checks s) (vec (check g)).
  Hypothesis marks_valid : describes s m P.

  Section Completion.
    Variable z : vector.
    Hypotheses (z_cheapest : cheapest s z) (z_contains : contains s z P).

    Let added (q : N) : bool := is_free m q && has n z q.
    Let paid (loads : table Z) : Z := mass (get 0 loads) added (range n).

    Lemma edges_parity r given :
      let (edges, odd) := edges_of m r given in
      sum (has n z) r = xorb odd (sum (fun edge => added (fst edge)) edges).
    Proof.
      revert given. induction r as [|q r IH]; intros given; [easy|]. cbn [edges_of sum].
      specialize (IH (tl given)). destruct (edges_of m r _) as [edges odd].
      rewrite IH, (completion s m P z q) by auto. unfold is_free, is_inside.
      destruct (get Free m q) eqn:E; cbn [sum fst]; try btauto.
      replace (added q) with (has n z q); [btauto|]. unfold added, is_free. now rewrite E.
    Qed.

    Lemma paid_update loads q share :
      paid (update 0 (Z.add share) loads q) = paid loads + if added q then share else 0.
    Proof.
      transitivity (paid loads + mass (fun p => if added p then share else 0) (N.eqb q) (range n)).
      - unfold paid, mass. rewrite <- total_add. apply total_ext. intros p _. rewrite get_update.
        destruct (q =? p)%N, (added p); lia.
      - f_equal. destruct (added q) eqn:A.
        + transitivity (total (fun p => if added p then share else 0) [q]); [|simpl; rewrite A; lia].
          assert (Q : In q (range n)) by (apply andb_prop in A; now apply has_range with z).
          assert (D : NoDup [q]) by (repeat constructor; easy).
          rewrite <- (mass_proper n _ [q]) by (split; auto; now intros p [<-|]).
          apply total_ext. intros p Hp. rewrite has_inside, vec_distinct by auto. simpl.
          now rewrite orb_false_r, N.eqb_sym.
        + unfold mass. rewrite (total_ext _ (fun _ => 0)), total_constant; auto.
          intros p _. destruct (N.eqb_spec q p) as [<-|]; now rewrite ?A.
    Qed.

    Lemma paid_add_loads edges loads :
      paid (add_loads loads edges) = paid loads + mass snd (fun edge => added (fst edge)) edges.
    Proof.
      revert loads. unfold mass, add_loads. induction edges; intros loads; cbn [fold_left total]; [lia|].
      rewrite IHedges, paid_update. lia.
    Qed.

    Lemma exceeds_spec unit listed : 0 < unit -> forall gap loads,
      exceeds check m unit gap loads listed = true ->
      gap + paid loads < unit * mass (fun _ => 1) added (range n).
    Proof.
      intros positive. induction listed as [|[g given] rest IH]; intros gap loads; cbn [exceeds].
      - intros [G%Z.ltb_lt L]%andb_prop.
        enough (paid loads <= unit * mass (fun _ => 1) added (range n)) by lia.
        unfold mass. rewrite <- total_scale. apply total_le. intros q _.
        apply (every_get 0 _ _ q) in L; [|lia]. cbn beta in L. destruct (added q); lia.
      - pose proof (edges_parity (check g) given) as parity. destruct (edges_of _ _ _) as [edges odd].
        rewrite <- dot_row, dot_comm, (orthogonal_span n (checks s)) in parity by (auto; apply z_cheapest).
        symmetry in parity. apply xorb_eq in parity as ->.
        pose proof (value_least (fun edge => added (fst edge)) edges). destruct (value _ _); [|easy].
        intros more%IH. rewrite paid_add_loads in more. lia.
    Qed.

    Lemma weight_completion :
      Z.of_nat (weight n z) = Z.of_nat (length P) + mass (fun _ => 1) added (range n).
    Proof.
      assert (D : NoDup P) by apply marks_valid.
      assert (inside : proper n P) by (split; auto; intros q Q; eapply has_range, z_contains, Q).
      rewrite <- (weight_proper n P inside), !weight_range. unfold mass. rewrite <- total_add.
      apply total_ext. intros q Q. rewrite (has_inside n (vec P)), vec_distinct by auto.
      replace (listed q P) with (is_inside m q).
      - rewrite (completion s m P z q) by auto. unfold added, is_free, is_inside.
        now destruct (get Free m q), (has n z q).
      - apply eq_true_iff_eq. rewrite listed_spec. apply marks_valid.
    Qed.
  End Completion.

  Theorem bound_rule by_ : closes s check m P by_ = true -> closed s P.
  Proof.
    intros [U%Z.ltb_lt E]%andb_prop z Z holds. apply (exceeds_spec z Z holds _ _ U) in E.
    unfold mass at 1 in E. rewrite (total_ext _ (fun _ => 0)), total_constant in E.
    - pose proof (weight_completion z Z holds). destruct Z as (_ & light & _). nia.
    - intros q _. now destruct (_ && _).
  Qed.
End Bound.
