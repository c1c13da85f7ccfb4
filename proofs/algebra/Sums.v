(** Sums over lists, in GF(2) and in the integers. *)

From Coq Require Export Arith Bool List ZArith Nnat Lia Btauto Permutation.
From Qdcert Require Export Spec.
Export ListNotations.

(** Splits each hypothesis [a && b = true] in two. *)
Ltac split_tests :=
  repeat match goal with H : _ && _ = true |- _ => apply andb_prop in H; destruct H end.

Section Sums.
  Context {X : Type}.
  Implicit Types xs ys : list X.

  Lemma sum_ext (f g : X -> bool) xs : (forall x, In x xs -> f x = g x) -> sum f xs = sum g xs.
  Proof. induction xs; simpl; intros H; [|rewrite H, IHxs]; auto. Qed.

  Lemma sum_false (f : X -> bool) xs : (forall x, In x xs -> f x = false) -> sum f xs = false.
  Proof. induction xs; simpl; intros H; [|rewrite H, IHxs]; auto. Qed.

  Lemma sum_xor (f g : X -> bool) xs :
    sum (fun x => xorb (f x) (g x)) xs = xorb (sum f xs) (sum g xs).
  Proof. induction xs; cbn [sum]; [|rewrite IHxs]; btauto. Qed.

  Lemma sum_app (f : X -> bool) xs ys : sum f (xs ++ ys) = xorb (sum f xs) (sum f ys).
  Proof. induction xs; cbn [sum app]; [|rewrite IHxs]; btauto. Qed.

  Lemma sum_map {Y} (f : Y -> bool) (g : X -> Y) xs : sum f (map g xs) = sum (fun x => f (g x)) xs.
  Proof. induction xs; simpl; congruence. Qed.

  Lemma sum_filter (f g : X -> bool) xs : sum f (filter g xs) = sum (fun x => g x && f x) xs.
  Proof. induction xs; cbn [sum filter]; [|destruct (g a); cbn [sum]; rewrite IHxs]; btauto. Qed.

  Lemma sum_permutation (f : X -> bool) xs ys : Permutation xs ys -> sum f xs = sum f ys.
  Proof. induction 1; cbn [sum]; try congruence. btauto. Qed.

  Lemma sum_odd (f : X -> bool) xs : sum f xs = Nat.odd (length (filter f xs)).
  Proof.
    induction xs; cbn [sum filter]; [reflexivity|]. rewrite IHxs.
    destruct (f a); cbn [length]; [rewrite Nat.odd_succ, <- Nat.negb_odd|]; btauto.
  Qed.

  Local Open Scope Z_scope.

  Fixpoint total (f : X -> Z) xs : Z :=
    match xs with [] => 0 | x :: rest => f x + total f rest end.

  Lemma total_le (f g : X -> Z) xs : (forall x, In x xs -> f x <= g x) -> total f xs <= total g xs.
  Proof. induction xs; simpl; intros H; [lia|]. apply Z.add_le_mono; auto. Qed.

  Lemma total_ext (f g : X -> Z) xs : (forall x, In x xs -> f x = g x) -> total f xs = total g xs.
  Proof. induction xs; simpl; intros H; [|rewrite H, IHxs]; auto. Qed.

  Lemma total_add (f g : X -> Z) xs : total (fun x => f x + g x) xs = total f xs + total g xs.
  Proof. induction xs; simpl; lia. Qed.

  Lemma total_scale c (f : X -> Z) xs : total (fun x => c * f x) xs = c * total f xs.
  Proof. induction xs; simpl; lia. Qed.

  Lemma total_constant c xs : total (fun _ => c) xs = c * Z.of_nat (length xs).
  Proof. induction xs; cbn [total length]; lia. Qed.

  Lemma total_app (f : X -> Z) xs ys : total f (xs ++ ys) = total f xs + total f ys.
  Proof. induction xs; simpl; lia. Qed.

  Lemma total_permutation (f : X -> Z) xs ys : Permutation xs ys -> total f xs = total f ys.
  Proof. induction 1; simpl; lia. Qed.

  (** The sum of [f] over the members of [xs] that [chosen] selects. *)
  Definition mass (f : X -> Z) (chosen : X -> bool) xs : Z :=
    total (fun x => if chosen x then f x else 0) xs.

  Lemma mass_filter f chosen xs : mass f chosen xs = total f (filter chosen xs).
  Proof. unfold mass. induction xs; simpl; [|destruct (chosen a); simpl]; lia. Qed.

  Lemma mass_all f chosen xs : (forall x, In x xs -> chosen x = true) -> mass f chosen xs = total f xs.
  Proof. intros H. apply total_ext. intros x Hx. now rewrite H. Qed.
End Sums.

Lemma total_map {X Y} (f : Y -> Z) (g : X -> Y) xs : total f (map g xs) = total (fun x => f (g x)) xs.
Proof. induction xs; simpl; congruence. Qed.

Lemma sum_single (f : nat -> bool) k n : sum (fun i => (k =? i) && f i) (seq 0 n) = (k <? n) && f k.
Proof.
  induction n; [reflexivity|]. rewrite seq_S, sum_app, IHn. cbn [sum Nat.add].
  destruct (Nat.ltb_spec k n), (Nat.ltb_spec k (S n)), (Nat.eqb_spec k n); subst; try lia; btauto.
Qed.
