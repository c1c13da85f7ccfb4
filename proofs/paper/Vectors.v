(** The specification's vectors, matrices, dimension and weight, in MathComp's terms. *)

From Qdcert.paper Require Import Prelude.
From Qdcert Require Import Spec.
From Qdcert.paper Require Import Ideals.

Definition bit (x : bool) : 'F_2 := x%:R.

Lemma bitK : cancel bit (fun x => x != 0).
Proof. by case. Qed.

Lemma nonzeroK (x : 'F_2) : bit (x != 0) = x.
Proof. by apply/eqP; case: x => [[|[|]]]. Qed.

Lemma bit_xor x y : bit (xorb x y) = bit x + bit y.
Proof. by apply/eqP; case: x; case: y. Qed.

Lemma bit_and x y : bit (x && y) = bit x * bit y.
Proof. by apply/eqP; case: x; case: y. Qed.

Lemma bit_sum X (f : X -> bool) xs : bit (sum f xs) = \sum_(x <- xs) bit (f x).
Proof. by elim: xs => [|x xs IH]; rewrite ?big_nil // big_cons -IH -bit_xor. Qed.

Lemma addmx_self r c (M : 'M['F_2]_(r, c)) : M + M = 0.
Proof. by apply/matrixP=> i j; rewrite !mxE addrr_char2. Qed.

Lemma addmx_eq0 r c (M N : 'M['F_2]_(r, c)) : M + N = 0 <-> M = N.
Proof. by split=> [|->]; rewrite ?addmx_self // -(addmx_self N) => /addIr. Qed.

Lemma seq_iota n : List.seq 0 n = index_iota 0 n.
Proof. by rewrite /index_iota subn0. Qed.

Lemma eqbE i j : Nat.eqb i j = (i == j).
Proof. by []. Qed.

Lemma ltbE i j : Nat.ltb i j = (i < j)%N.
Proof. exact: sameP (PeanoNat.Nat.ltb_spec0 i j) ltP. Qed.

(** ** Vectors and matrices. MathComp multiplies row vectors, so a matrix is transposed. *)

Definition rv n (v : vector) : 'rV['F_2]_n := \row_i bit (v i).
Definition vec n (x : 'rV['F_2]_n) : vector := fun i => [exists j : 'I_n, (j == i :> nat) && (x 0 j != 0)].
Definition mx r c (M : matrix) : 'M['F_2]_(c, r) := \matrix_(j, i) bit (entry M i j).

Lemma vecE n (x : 'rV_n) (i : 'I_n) : vec x i = (x 0 i != 0).
Proof.
by apply/existsP/idP=> [[j /andP[/eqP/val_inj->]] // | one]; exists i; rewrite eqxx.
Qed.

Lemma rv_vec n (x : 'rV_n) : rv n (vec x) = x.
Proof. by apply/rowP=> i; rewrite mxE vecE nonzeroK. Qed.

Lemma mx_onto r c (X : 'M_(c, r)) : exists e, mx r c {| rows := r; cols := c; entry := e |} = X.
Proof.
exists (fun i j => [exists k : 'I_c, (k == j :> nat) && vec (row k X) i]).
apply/matrixP=> j i; rewrite mxE /= -[RHS]nonzeroK; congr bit.
apply/existsP/idP=> [[k /andP[/eqP/val_inj->]] | one]; last exists j; by rewrite ?eqxx vecE mxE.
Qed.

Lemma sameE n u v : same n u v <-> rv n u = rv n v.
Proof.
split=> [eq | /rowP eq i /ltP small]; first by apply/rowP=> i; rewrite !mxE eq //; apply/ltP.
by have := eq (Ordinal small); rewrite !mxE => /(can_inj bitK).
Qed.

Lemma rv_zero n : rv n zero = 0.
Proof. by apply/rowP=> i; rewrite !mxE. Qed.

Lemma rv_add n u v : rv n (add u v) = rv n u + rv n v.
Proof. by apply/rowP=> i; rewrite !mxE bit_xor. Qed.

Lemma rv_apply r c M v : cols M = c -> rv r (apply M v) = rv c v *m mx r c M.
Proof.
move=> <-; apply/rowP=> i; rewrite !mxE bit_sum seq_iota big_mkord.
by apply: eq_bigr => j _; rewrite !mxE bit_and mulrC.
Qed.

Lemma mx_transpose r c M : mx c r (transpose M) = (mx r c M)^T.
Proof. by apply/matrixP=> i j; rewrite !mxE. Qed.

Lemma mx_beside r c c' M N :
  cols M = c -> mx r (c + c') (beside M N) = col_mx (mx r c M) (mx r c' N).
Proof.
move=> width; apply/matrixP=> j i; rewrite !mxE /= ltbE width minusE.
by case: splitP => k ->; rewrite mxE ?addKn.
Qed.

Lemma kernelE r c M v : rows M = r -> cols M = c -> kernel M v <-> rv c v *m mx r c M = 0.
Proof. by move=> <- width; rewrite /kernel sameE (rv_apply _ _ width) rv_zero. Qed.

Lemma imageE r c M v : rows M = r -> cols M = c -> image M v <-> (rv r v <= mx r c M)%MS.
Proof.
move=> <- width; split=> [[u /sameE->] | /submxP[x eq]].
  by rewrite (rv_apply _ _ width) submxMl.
by exists (vec x); apply/sameE; rewrite (rv_apply _ _ width) rv_vec.
Qed.

(** ** Dimension *)

Definition spans k n (X : 'M['F_2]_(k, n)) (V : vector -> Prop) :=
  forall v, V v <-> (rv n v <= X)%MS.

Lemma spans_sub p q n (X : 'M_(p, n)) (Y : 'M_(q, n)) U V :
  spans X U -> spans Y V -> included U V -> (X <= Y)%MS.
Proof. by move=> XU YV UV; apply/rV_subP=> x; rewrite -(rv_vec x) => /XU/UV/YV. Qed.

Lemma spans_dimension k n (X : 'M_(k, n)) V : spans X V -> dimension n V (\rank X).
Proof.
move=> XV; have [e eq] := mx_onto (row_base X)^T; set B := Build_matrix _ _ _ in eq.
have base : mx n (\rank X) (transpose B) = row_base X by rewrite mx_transpose eq trmxK.
exists B; do 2!split=> //; split=> v.
  rewrite (@kernelE n (\rank X)) // sameE rv_zero base => /eqP.
  by rewrite mulmx_free_eq0 ?row_base_free // => /eqP.
by rewrite /row_space (@imageE n (\rank X)) // base eq_row_base.
Qed.

Lemma dimension_spans n V d : dimension n V d -> exists2 X : 'M_(d, n), spans X V & \rank X = d.
Proof.
case=> B [height [width [free span]]]; exists (mx n d (transpose B)).
  by move=> v; rewrite span; apply: imageE.
apply/eqP/inj_row_free=> x null; rewrite -(rv_vec x) -rv_zero; apply/sameE/free.
by apply/(@kernelE n d); rewrite ?rv_vec.
Qed.

Lemma dimensionE k n (X : 'M_(k, n)) V d : spans X V -> dimension n V d <-> d = \rank X.
Proof.
move=> XV; split=> [/dimension_spans[Y YV <-] | ->]; last exact: spans_dimension.
by apply/eqmx_rank/andP; split; [apply: spans_sub YV XV _ | apply: spans_sub XV YV _].
Qed.

Lemma codimensionE p q n (X : 'M_(p, n)) (Y : 'M_(q, n)) U V k :
  spans X U -> spans Y V -> codimension n U V k <-> \rank X = (\rank Y + k)%N.
Proof.
move=> XU YV; split=> [[d [/(dimensionE _ XU)<- /(dimensionE _ YV)->]] // | eq].
by exists (\rank Y); rewrite (dimensionE _ XU) (dimensionE _ YV).
Qed.

(** ** Weight *)

Definition wt n (x : 'rV['F_2]_n) : nat := \sum_i (x 0 i != 0)%R.

Lemma weightE n v : weight n v = wt (rv n v).
Proof.
rewrite /weight seq_iota -[length _]/(size (filter v _)) size_filter -sum1_count big_mkord.
by rewrite big_mkcond; apply: eq_bigr => i _; rewrite mxE bitK; case: (v i).
Qed.

Lemma wt_row_mx n n' (x : 'rV_n) (y : 'rV_n') : wt (row_mx x y) = (wt x + wt y)%N.
Proof.
by rewrite /wt big_split_ord; congr addn; apply: eq_bigr => i _; rewrite ?row_mxEl ?row_mxEr.
Qed.

Lemma wt_eq0 n (x : 'rV_n) : wt x = 0%N <-> x = 0.
Proof.
split=> [/eqP | ->]; last by apply: big1 => i _; rewrite mxE.
rewrite sum_nat_eq0 => /forallP null; apply/rowP=> i; rewrite mxE.
by have := null i; case: (x 0 i =P 0).
Qed.

Lemma least_weight_exists n (P : pred 'rV_n) V x :
  (forall v, V v <-> P (rv n v)) -> P x -> exists d, least_weight n V d.
Proof.
move=> VP /(arg_minnP (@wt n))[y Py least]; exists (wt y); split.
  by move=> v /VP/least/leP; rewrite weightE.
by exists (vec y); rewrite VP weightE rv_vec.
Qed.

(** Connectivity: a lightest vector of V outside T has no proper part in V. *)
Lemma lightest_connected p q n (X : 'M_(p, n)) (T : 'M_(q, n)) V (L : vector -> Prop) z :
  spans X V -> (forall v, L v <-> V v /\ ~~ (rv n v <= T)%MS) ->
  L z -> at_least n L (weight n z) -> connected n V z.
Proof.
move=> XV LE /LE[/XV zX zT] least y part /XV yX.
have parts : weight n z = (weight n y + weight n (add y z))%N.
  rewrite !weightE -big_split; apply: eq_bigr => i _ /=; rewrite !mxE !bitK /add.
  by have := part i (ltP (ltn_ord i)); case: (y i) => [-> | _] //; case: (z i).
rewrite !sameE rv_zero -[_ = rv n z]addmx_eq0 -rv_add -!wt_eq0 -!weightE.
have [yT | yT] := boolP (rv n y <= T)%MS; [left | right]; apply/eqP; rewrite -leqn0.
  rewrite -(leq_add2r (weight n (add y z))) -parts; apply/leP/least/LE.
  rewrite XV rv_add addmx_sub //; split=> //; apply: contra zT => /(addmx_sub yT).
  by rewrite addrA addmx_self add0r.
by rewrite -(leq_add2l (weight n y)) -parts addn0; apply/leP/least/LE; rewrite XV.
Qed.
