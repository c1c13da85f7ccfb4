(** The exact sequence of a BB code, and its dimensions. *)

From Qdcert.paper Require Import Prelude GroupAlgebra Ranks.
From Qdcert Require Import Spec.
From Qdcert.paper Require Import Ideals Vectors Torus.

(** The matrix of multiplication by a polynomial. *)
Definition by_poly l m p := mx (l * m) (l * m) (circulant l m p).

Section Sequence.
Variables (l m : nat) (l_positive : (0 < l)%N) (m_positive : (0 < m)%N) (a b : polynomial).
Notation s := (l * m)%N.
Notation A := (by_poly l m a).
Notation B := (by_poly l m b).
Notation K := (syzygy l m a b).
Notation S := (stabilizer l m a b).
Notation right := (right_block l m).

(** ** Each set as a row space *)

Lemma rv_split z : rv (s + s) z = row_mx (rv s z) (rv s (right z)).
Proof. by apply/rowP=> i; rewrite !mxE; case: splitP => j ->; rewrite mxE. Qed.

Lemma rv_left u v : rv s (blocks l m u v) = rv s u.
Proof. by apply/rowP=> i; rewrite !mxE /blocks ltbE ltn_ord. Qed.

Lemma rv_right u v : rv s (right (blocks l m u v)) = rv s v.
Proof.
apply/rowP=> i; rewrite !mxE /right_block /blocks ltbE plusE minusE addKn.
by rewrite ltnNge leq_addr.
Qed.

Lemma rv_right_add y z : rv s (right (add y z)) = rv s (right y) + rv s (right z).
Proof. exact: rv_add. Qed.

Lemma rv_times p v : rv s (times l m p v) = rv s v *m by_poly l m p.
Proof. exact: rv_apply. Qed.

Lemma annE p v : ann l m p v <-> rv s v *m by_poly l m p = 0.
Proof. exact: kernelE. Qed.

Lemma spans_ann : spans (kermx A) (ann l m a).
Proof. by move=> v; rewrite annE; split=> /sub_kermxP. Qed.

Lemma spans_multiples : spans A (multiples l m a).
Proof. by move=> v; apply: imageE. Qed.

Lemma b_annE v : b_ann l m a b v <-> exists2 t, t *m A = 0 & rv s v = t *m B.
Proof.
split=> [[t [/annE null /sameE eq]] | [t null eq]]; first by exists (rv s t); rewrite // -rv_times.
by exists (vec t); rewrite annE sameE rv_times rv_vec.
Qed.

Lemma spans_b_ann : spans (kermx A *m B) (b_ann l m a b).
Proof.
move=> v; rewrite b_annE; split=> [[t /sub_kermxP null ->] | /submxP[x ->]]; first exact: submxMr.
by exists (x *m kermx A); [apply/sub_kermxP/submxMl | apply: mulmxA].
Qed.

Lemma spans_colon : spans (colonmx A B) (colon l m a b).
Proof. by move=> v; rewrite sub_colonmx -rv_times; apply: spans_multiples. Qed.

Lemma mx_HX : mx s (s + s) (HX (bb l m a b)) = col_mx A B.
Proof. exact: mx_beside. Qed.

Lemma mx_HZ : mx s (s + s) (HZ (bb l m a b)) = col_mx B^T A^T.
Proof. by rewrite mx_beside // !mx_transpose. Qed.

Lemma spans_K : spans (kermx (col_mx A B)) K.
Proof. by move=> z; rewrite /syzygy (@kernelE s (s + s)) // mx_HX; split=> /sub_kermxP. Qed.

Lemma spans_S : spans (row_mx B A) S.
Proof.
move=> z; rewrite /stabilizer /row_space (@imageE (s + s) s) //.
by rewrite mx_transpose mx_HZ tr_col_mx !trmxK.
Qed.

Lemma KE z : K z <-> rv s z *m A = rv s (right z) *m B.
Proof. by rewrite spans_K -addmx_eq0 -mul_row_col -rv_split; split=> /sub_kermxP. Qed.

Lemma SE z : S z <-> exists2 r, rv s z = r *m B & rv s (right z) = r *m A.
Proof.
rewrite spans_S rv_split; split=> [/submxP[r] | [r -> ->]]; last by rewrite -mul_mx_row submxMl.
by rewrite mul_mx_row => /eq_row_mx[]; exists r.
Qed.

Lemma commute : A *m B = B *m A.
Proof.
have [G [e [c [poly _ _]]]] := torus_algebra l_positive m_positive.
by rewrite /by_poly !poly multiplierC.
Qed.

Lemma commute_on (r : 'rV_s) : r *m A *m B = r *m B *m A.
Proof. by rewrite -!mulmxA commute. Qed.

(** ** Exactness *)

Lemma b_ann_in_ann : included (b_ann l m a b) (ann l m a).
Proof. by move=> v /b_annE[t null eq]; rewrite annE eq -commute_on null mul0mx. Qed.

Lemma S_in_K : included S K.
Proof. by move=> z /SE[r u v]; rewrite KE u v commute_on. Qed.

Lemma multiples_in_colon : included (multiples l m a) (colon l m a b).
Proof.
by move=> v /spans_multiples/submxP[r eq]; rewrite spans_colon sub_colonmx eq commute_on submxMl.
Qed.

Lemma iota_into t : ann l m a t -> K (blocks l m t zero).
Proof. by rewrite annE KE rv_left rv_right rv_zero mul0mx. Qed.

Lemma iota_injective t : S (blocks l m t zero) <-> b_ann l m a b t.
Proof. by rewrite SE b_annE rv_left rv_right rv_zero; split=> -[r]; exists r. Qed.

Lemma pi_into z : K z -> colon l m a b (right z).
Proof. by rewrite KE spans_colon sub_colonmx => <-; apply: submxMl. Qed.

Lemma pi_defined z : S z -> multiples l m a (right z).
Proof. by rewrite spans_multiples => /SE[r _ ->]; apply: submxMl. Qed.

Lemma pi_onto v : colon l m a b v -> exists u, K (blocks l m u v).
Proof.
rewrite spans_colon sub_colonmx => /submxP[u eq].
by exists (vec u); rewrite KE rv_left rv_right rv_vec.
Qed.

Lemma kernel_of_pi z : K z ->
  multiples l m a (right z) <-> exists t, ann l m a t /\ S (add z (blocks l m t zero)).
Proof.
move=> /KE Kz; rewrite spans_multiples; split=> [/submxP[r v] | [t [_ /SE[r _]]]]; last first.
  by rewrite rv_right_add rv_right rv_zero addr0 => ->; apply: submxMl.
exists (vec (rv s z + r *m B)); rewrite annE SE rv_right_add rv_add rv_left rv_right rv_vec.
split; first by rewrite mulmxDl Kz v commute_on addmx_self.
by exists r; rewrite ?rv_zero ?addr0 // addrA addmx_self add0r.
Qed.

(** ** The Frobenius property *)

Lemma colon_annihilator v : colon l m a b v <-> annihilator l m (b_ann l m a b) v.
Proof.
have [G [e [c [poly of_terms _]]]] := torus_algebra l_positive m_positive.
have kills t : ann l m (terms l m t) v <-> rv s v *m multiplier e (rv s t) = 0.
  by rewrite annE /by_poly poly of_terms.
have move_b (t : 'rV_s) : rv s v *m multiplier e (t *m B) = rv s v *m B *m multiplier e t.
  by rewrite /by_poly poly -multiplierM multiplierC mulmxA.
rewrite spans_colon sub_colonmx; split=> [/submxP[r eq] w /b_annE[t null tb] | all].
  rewrite kills tb move_b eq -mulmxA [A]poly multiplierM productC -poly null.
  by rewrite productC mul0mx.
rewrite [A]poly; apply: double_annihilator => t; rewrite -poly -move_b => null.
by rewrite -(rv_vec (t *m B)); apply/kills/all/b_annE; exists t; rewrite ?rv_vec.
Qed.

(** ** Dimensions *)

Definition half := (s - \rank (col_mx A B))%N.

Lemma rank_sides : \rank (row_mx A B) = \rank (col_mx A B) /\ \rank (row_mx B A) = \rank (col_mx A B).
Proof.
have [G [e [c [poly _ _]]]] := torus_algebra l_positive m_positive.
by rewrite /by_poly !poly !rank_row_col -!addsmxE addsmxC.
Qed.

Lemma annihilator_dimension r : codimension s (ann l m a) (b_ann l m a b) r <-> r = half.
Proof.
rewrite (codimensionE _ spans_ann spans_b_ann) (rank_annihilator A B) rank_sides.1.
by split=> [/addnI | ->].
Qed.

Lemma colon_dimension r : codimension s (colon l m a b) (multiples l m a) r <-> r = half.
Proof. by rewrite (codimensionE _ spans_colon spans_multiples) rank_colon; split=> [/addnI | ->]. Qed.

Lemma logical_dimension k : codimension (s + s) K S k <-> k = (half + half)%N.
Proof.
rewrite (codimensionE _ spans_K spans_S) mxrank_ker rank_sides.2.
have small := rank_leq_col (col_mx A B).
have -> : (s + s - \rank (col_mx A B) = \rank (col_mx A B) + (half + half))%N.
  by rewrite addnA subnKC // addnBA.
by split=> [/addnI | ->].
Qed.

Lemma parametersE n k : parameters (bb l m a b) n k <-> n = (s + s)%N /\ k = (half + half)%N.
Proof.
split=> [[_ [<- /logical_dimension]] // | [-> /logical_dimension]].
by do !split=> //; apply: S_in_K.
Qed.

End Sequence.
