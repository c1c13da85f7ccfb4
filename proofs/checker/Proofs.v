(** The check of one proof of a certificate: its hints, then its trace. *)

From Qdcert.rules Require Export Replay.
From Qdcert.checker Require Export Problems.

(** Nothing in a proof is trusted, not even [adviser], which is given the base checks and
    then names the step at each node. *)
Record proof (note : Type) := {
  proof_side : side;
  proof_radius : nat;
  claims_even : bool;
  with_pairs : bool;
  permutations : list (list N);
  ties : list N;
  half : list row;
  extra : list row;
  adviser : list row -> list N -> marks -> note -> step note;
  roots : list (N * note) }.
Arguments proof_side {note}. Arguments proof_radius {note}. Arguments claims_even {note}.
Arguments with_pairs {note}. Arguments permutations {note}. Arguments ties {note}.
Arguments half {note}. Arguments extra {note}. Arguments adviser {note}. Arguments roots {note}.

Section Permutations.
  Variable n : nat.

  Definition permutation_of (images : list N) : N -> N :=
    let outside := N.of_nat n in get outside (of_list outside images).

  Definition is_permutation (images : list N) : bool := (length images =? n) && is_proper n images.

  Lemma is_permutation_sound images : is_permutation images = true -> permutes n (permutation_of images).
  Proof.
    intros [L%Nat.eqb_eq [D I]%is_proper_spec]%andb_prop. unfold permutation_of. split.
    - replace (map _ (range n)) with images.
      + apply NoDup_Permutation_bis; auto. rewrite range_length. lia.
      + apply (nth_ext _ _ (N.of_nat n) 0%N); [now rewrite map_length, range_length|].
        intros i Hi. now rewrite nth_range, get_of_list, Nat2N.id by lia.
    - intros q. rewrite !in_range, get_of_list. destruct (le_lt_dec n (N.to_nat q)); auto.
      rewrite nth_overflow; lia.
  Qed.

  Definition maps_into (member : row -> bool) (g : N -> N) (R : list row) : bool :=
    forallb (fun r => member (map g r)) R.

  Lemma maps_into_sound g R S : maps_into (in_span n S) g R = true -> maps n g R S.
  Proof. unfold maps_into. rewrite forallb_forall. intros M r I. now apply in_span_spec, M. Qed.
End Permutations.

Section Proof.
  Context {note : Type} (n : nat) (p : problem) (pf : proof note).

  Definition search_of : search :=
    {| size := n; checks := all_checks p; trivials := spanning p; radius := proof_radius pf;
       tie := get 0%Z (of_list 0%Z (map Z.of_N (ties pf))) |}.

  Definition trace_checks : list row := base p ++ extra pf.

  Definition context_of : context :=
    {| check := get [] (of_list [] trace_checks);
       is_trivial := in_span n (spanning p);
       halves := half pf;
       halves_at := get [] (of_list [] (map (fun q => filter (listed q) (half pf)) (range n)));
       generators := map (permutation_of n) (permutations pf);
       use_pairs := with_pairs pf |}.

  Definition hints_hold : bool :=
    let in_H := in_span n (all_checks p) in
    let in_T := in_span n (spanning p) in
    let tie := tie search_of in
    let is_symmetry images :=
      let g := permutation_of n images in
      is_permutation n images && maps_into in_H g (all_checks p) && maps_into in_T g (spanning p) &&
      forallb (fun q => tie (g q) =? tie q)%Z (range n) in
    (Z.of_nat n <=? 20000)%Z && forallb (in_kernel n (all_checks p)) (spanning p) &&
    (length (ties pf) =? n) && forallb (fun t => t <=? 255)%N (ties pf) &&
    forallb in_H (extra pf) && forallb (fun t => is_proper n t && in_T t) (half pf) &&
    forallb is_symmetry (permutations pf) && (if claims_even pf then in_H (range n) else true).

  Definition trace_holds : bool := replay search_of context_of (adviser pf (base p)) (roots pf).

  Definition weight_proved : nat :=
    if claims_even pf && Nat.even (proof_radius pf) then 2 + proof_radius pf else 1 + proof_radius pf.

  Lemma hints_sound :
    hints_hold = true ->
    valid_context search_of context_of /\ (claims_even pf = true -> span n (all_checks p) (vec (range n))).
  Proof.
    unfold hints_hold. cbv zeta. rewrite !andb_true_iff, !forallb_forall.
    intros [[[[[[[small commute] _] ties_small] extra_in] half_in] symmetric] ones].
    split; [split|intros E; rewrite E in ones; now apply in_span_spec]; cbn [context_of search_of
      check is_trivial halves halves_at generators size checks trivials].
    - split; [|split]; cbn [search_of size checks trivials tie]; [| |lia].
      + intros t T. apply in_kernel_spec. auto.
      + intros q. apply (of_list_all _ (fun t => 0 <= t <= 255)%Z); [lia|].
        intros ? (t & <- & T%ties_small%N.leb_le)%in_map_iff. lia.
    - intros g. apply (of_list_all _ (fun r => span n _ (vec r))); [now apply span_subspace|].
      intros r [R|R]%in_app_iff; [apply span_in, in_app_iff|apply in_span_spec]; auto.
    - intros r. apply in_span_spec.
    - intros t [P%is_proper_spec T%in_span_spec]%half_in%andb_prop. now split.
    - intros q. apply (of_list_all _ (fun l => incl l (half pf))); [easy|].
      intros ? (r & <- & _)%in_map_iff. apply incl_filter.
    - intros ? (images & <- & G%symmetric)%in_map_iff. rewrite !andb_true_iff, forallb_forall in G.
      destruct G as [[[P%is_permutation_sound MH%maps_into_sound] MT%maps_into_sound] same_ties].
      do 3 (split; auto). intros q Q. now apply Z.eqb_eq, same_ties.
  Qed.

  Lemma proof_sound : hints_hold = true -> trace_holds = true -> at_least n (target_of n p) weight_proved.
  Proof.
    intros [valid ones]%hints_sound R z Z. pose proof (replay_sound _ _ _ valid _ R z Z) as bound.
    cbn [search_of size radius] in bound. unfold weight_proved. destruct (_ && _) eqn:E; [|lia].
    apply andb_prop in E as [E [half_radius ?]%Nat.even_spec].
    pose proof (parity_rule n _ z (ones E) (proj1 Z)) as [half_weight ?]%Nat.even_spec. lia.
  Qed.
End Proof.
