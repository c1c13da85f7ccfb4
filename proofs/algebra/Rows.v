(** Vectors given by the places of their ones, and the subspaces that such rows span or cut out. *)

From Qdcert.algebra Require Export Table.

(** A place that is listed twice cancels. *)
Notation row := (list N).
Definition vec (r : row) : vector := fun j => sum (fun q => N.to_nat q =? j) r.

Fixpoint count_from (first : N) (count : nat) : list N :=
  match count with O => [] | S count => first :: count_from (N.succ first) count end.

(** The numbers below [n]. *)
Definition range (n : nat) : list N := count_from 0 n.

Lemma range_seq n : range n = map N.of_nat (seq 0 n).
Proof.
  unfold range. change 0%N with (N.of_nat 0). generalize 0.
  induction n; intros first; cbn [count_from seq map]; [|rewrite <- IHn, Nat2N.inj_succ]; auto.
Qed.

Lemma in_range n q : In q (range n) <-> N.to_nat q < n.
Proof.
  rewrite range_seq, in_map_iff. split.
  - intros (i & <- & H). apply in_seq in H. lia.
  - exists (N.to_nat q). rewrite in_seq. lia.
Qed.

Lemma range_length n : length (range n) = n.
Proof. now rewrite range_seq, map_length, seq_length. Qed.

Lemma range_distinct n : NoDup (range n).
Proof. rewrite range_seq. apply FinFun.Injective_map_NoDup; [exact Nat2N.inj|apply seq_NoDup]. Qed.

Lemma nth_range {A} (f : N -> A) n i d : i < n -> nth i (map f (range n)) d = f (N.of_nat i).
Proof.
  intros H. rewrite range_seq, map_map, (nth_indep _ d (f (N.of_nat 0))).
  - now rewrite (map_nth (fun i => f (N.of_nat i))), seq_nth.
  - now rewrite map_length, seq_length.
Qed.

Lemma vec_filter f n j : j < n -> vec (filter f (range n)) j = f (N.of_nat j).
Proof.
  intros H. unfold vec. rewrite sum_filter, range_seq, sum_map.
  rewrite (sum_ext _ (fun i => (j =? i) && f (N.of_nat i))), sum_single.
  - now rewrite (proj2 (Nat.ltb_lt _ _) H).
  - intros i _. now rewrite Nat2N.id, Nat.eqb_sym, andb_comm.
Qed.

Definition listed (q : N) (r : row) : bool := existsb (N.eqb q) r.

Lemma listed_spec q r : listed q r = true <-> In q r.
Proof.
  unfold listed. rewrite existsb_exists. split.
  - now intros (p & H & ->%N.eqb_eq).
  - exists q. now rewrite N.eqb_refl.
Qed.

Fixpoint distinct (r : row) : bool :=
  match r with [] => true | q :: rest => negb (listed q rest) && distinct rest end.

Lemma distinct_spec r : distinct r = true -> NoDup r.
Proof.
  induction r; simpl; intros H; constructor; split_tests; auto.
  rewrite <- listed_spec. now destruct (listed a r).
Qed.

Lemma vec_distinct r q : NoDup r -> vec r (N.to_nat q) = listed q r.
Proof.
  unfold vec. induction 1 as [|p r fresh _ IH]; [reflexivity|]. cbn [sum listed existsb].
  fold (listed q r). rewrite IH. rewrite <- listed_spec in fresh.
  destruct (Nat.eqb_spec (N.to_nat p) (N.to_nat q)), (N.eqb_spec q p); try lia; [subst|btauto].
  now destruct (listed p r).
Qed.

Definition table_of (r : row) : table bool := fold_right (fun q t => update false negb t q) Empty r.

Lemma get_table_of r q : get false (table_of r) q = vec r (N.to_nat q).
Proof.
  induction r; [reflexivity|]. cbn [table_of fold_right vec sum]. fold (table_of r) (vec r (N.to_nat q)).
  rewrite get_update, IHr.
  destruct (Nat.eqb_spec (N.to_nat a) (N.to_nat q)), (N.eqb_spec a q); try lia; btauto.
Qed.

Section Space.
  Variable n : nat.

  (** Qubit [q] is one of the [n], and [z] is 1 there. *)
  Definition has (z : vector) (q : N) : bool := (N.to_nat q <? n) && z (N.to_nat q).

  Lemma has_range z q : has z q = true -> In q (range n).
  Proof. intros H. apply andb_prop in H. now apply in_range, Nat.ltb_lt. Qed.

  Lemma has_inside z q : In q (range n) -> has z q = z (N.to_nat q).
  Proof. intros H%in_range%Nat.ltb_lt. unfold has. now rewrite H. Qed.

  Lemma has_nat z i : i < n -> has z (N.of_nat i) = z i.
  Proof. intros. rewrite has_inside; [|apply in_range]; now rewrite Nat2N.id. Qed.

  Lemma has_add u v q : has (add u v) q = xorb (has u q) (has v q).
  Proof. unfold has, add. btauto. Qed.

  Lemma dot_comm u v : dot n u v = dot n v u.
  Proof. apply sum_ext. intros. apply andb_comm. Qed.

  Lemma dot_add u v w : dot n u (add v w) = xorb (dot n u v) (dot n u w).
  Proof. unfold dot, add. rewrite <- sum_xor. apply sum_ext. intros. btauto. Qed.

  Lemma dot_add_left u v w : dot n (add u v) w = xorb (dot n u w) (dot n v w).
  Proof. now rewrite dot_comm, dot_add, !(dot_comm w). Qed.

  Lemma dot_same u v w : same n v w -> dot n u v = dot n u w.
  Proof. intros H. apply sum_ext. intros i Hi%in_seq. now rewrite H by lia. Qed.

  Lemma dot_zero u : dot n u zero = false.
  Proof. apply sum_false. intros. apply andb_false_r. Qed.

  Lemma dot_row r z : dot n (vec r) z = sum (has z) r.
  Proof.
    induction r; [now apply sum_false|]. cbn [sum]. rewrite <- IHr. unfold has.
    rewrite <- sum_single. apply (dot_add_left (Nat.eqb (N.to_nat a)) (vec r)).
  Qed.

  Lemma dot_range u v : dot n u v = sum (fun q => has u q && has v q) (range n).
  Proof. rewrite range_seq, sum_map. apply sum_ext. intros i Hi%in_seq. now rewrite !has_nat by lia. Qed.

  Lemma weight_range z : Z.of_nat (weight n z) = mass (fun _ => 1%Z) (has z) (range n).
  Proof.
    unfold mass, weight. rewrite range_seq, total_map, <- Z.mul_1_l at 1.
    rewrite <- total_constant, <- mass_filter.
    apply total_ext. intros i Hi%in_seq. now rewrite has_nat by lia.
  Qed.

  (** A row that lists each of its qubits once. *)
  Definition proper (r : row) : Prop := NoDup r /\ incl r (range n).
  Definition is_proper (r : row) : bool := let size := N.of_nat n in distinct r && forallb (fun q => q <? size)%N r.

  Lemma is_proper_spec r : is_proper r = true -> proper r.
  Proof.
    intros [D B]%andb_prop. split; [now apply distinct_spec|]. intros q Hq.
    rewrite forallb_forall in B. apply B, N.ltb_lt in Hq. apply in_range. lia.
  Qed.

  Lemma mass_proper f r : proper r -> mass f (has (vec r)) (range n) = total f r.
  Proof.
    intros [D B]. rewrite mass_filter. apply total_permutation, NoDup_Permutation; auto.
    - apply NoDup_filter, range_distinct.
    - intros q. rewrite filter_In. split.
      + intros [R H]. now rewrite has_inside, vec_distinct, listed_spec in H.
      + intros H. rewrite has_inside, vec_distinct, listed_spec; auto.
  Qed.

  Lemma weight_proper r : proper r -> weight n (vec r) = length r.
  Proof. intros H. apply Nat2Z.inj. rewrite weight_range, mass_proper, total_constant; auto. lia. Qed.

  Record subspace (V : vector -> Prop) : Prop := {
    subspace_zero : V zero;
    subspace_add : forall u v, V u -> V v -> V (add u v);
    subspace_same : forall u v, V u -> same n u v -> V v }.

  (** The least subspace that holds the rows of [R]. *)
  Definition span (R : list row) (z : vector) : Prop :=
    forall V, subspace V -> (forall r, In r R -> V (vec r)) -> V z.

  (** [z] satisfies each row of [R] as a check. *)
  Definition orthogonal (R : list row) (z : vector) : Prop :=
    forall r, In r R -> dot n (vec r) z = false.

  Lemma span_subspace R : subspace (span R).
  Proof.
    split; unfold span; intros.
    - now apply subspace_zero.
    - apply subspace_add; firstorder.
    - apply subspace_same with u; firstorder.
  Qed.

  Lemma span_in R r : In r R -> span R (vec r).
  Proof. unfold span. auto. Qed.

  Lemma span_incl R S z : (forall r, In r R -> span S (vec r)) -> span R z -> span S z.
  Proof. intros H Z. exact (Z _ (span_subspace S) H). Qed.

  Lemma span_nil z : span [] z <-> same n z zero.
  Proof.
    split; intros H.
    - apply (H (fun z => same n z zero)); [|easy]. split; unfold same, add; auto.
      + intros u v U V i Hi. now rewrite U, V.
      + intros u v U V i Hi. rewrite <- V; auto.
    - apply (subspace_same _ (span_subspace [])) with zero; [apply span_subspace|].
      intros i Hi. now rewrite H.
  Qed.

  Lemma dot_subspace u : subspace (fun z => dot n u z = false).
  Proof.
    split; [apply dot_zero| |]; intros v w V W.
    - now rewrite dot_add, V, W.
    - now rewrite <- (dot_same u v w).
  Qed.

  Lemma orthogonal_subspace R : subspace (orthogonal R).
  Proof.
    split; unfold orthogonal; intros.
    - apply dot_zero.
    - apply (subspace_add _ (dot_subspace _)); auto.
    - apply (subspace_same _ (dot_subspace _)) with u; auto.
  Qed.

  Lemma orthogonal_app R S z : orthogonal (R ++ S) z <-> orthogonal R z /\ orthogonal S z.
  Proof. unfold orthogonal. setoid_rewrite in_app_iff. intuition. Qed.

  Lemma orthogonal_cons r R z : orthogonal (r :: R) z <-> dot n (vec r) z = false /\ orthogonal R z.
  Proof. unfold orthogonal. simpl. intuition (subst; auto). Qed.

  Lemma orthogonal_span R u z : orthogonal R u -> span R z -> dot n u z = false.
  Proof. intros U Z. apply (Z _ (dot_subspace u)). intros r H. rewrite dot_comm. auto. Qed.

  (** A vector is in the span of some rows, or else a check tells it from them all. *)
  Lemma span_or_separated R z : span R z \/ exists u, orthogonal R u /\ dot n u z = true.
  Proof.
    revert z. induction R as [|r R IH]; intros z.
    - destruct (existsb z (seq 0 n)) eqn:E.
      + apply existsb_exists in E as (i & Hi%in_seq & one). right. exists (vec [N.of_nat i]).
        split; [easy|]. rewrite dot_row. cbn [sum]. now rewrite has_nat, one by lia.
      + left. apply span_nil. intros i Hi. apply not_true_is_false. intros one.
        rewrite <- not_true_iff_false, existsb_exists in E. apply E. exists i. rewrite in_seq. intuition lia.
    - assert (weaken : forall v, span R v -> span (r :: R) v).
      { intros v. apply span_incl. intros. apply span_in. now right. }
      destruct (IH z) as [|(u & U & Uz)]; auto.
      destruct (IH (add z (vec r))) as [S|(v & V & Vz)].
      + left. apply (subspace_same _ (span_subspace _)) with (add (add z (vec r)) (vec r)).
        * apply span_subspace; auto. apply span_in. now left.
        * intros i _. unfold add. btauto.
      + right. rewrite dot_add, (dot_comm v (vec r)) in Vz. setoid_rewrite orthogonal_cons.
        destruct (dot n (vec r) u) eqn:Ur; [|now exists u].
        destruct (dot n (vec r) v) eqn:Vr; [|exists v; now destruct (dot n v z)].
        exists (add u v). rewrite dot_add, dot_add_left, Ur, Vr, Uz.
        repeat split; [now apply orthogonal_subspace|now destruct (dot n v z)].
  Qed.

  Lemma span_dual R z : (forall u, orthogonal R u -> dot n u z = false) -> span R z.
  Proof. intros H. destruct (span_or_separated R z) as [|(u & U%H & ?)]; [auto|congruence]. Qed.
End Space.
