(** The dimensions in the exact sequence, for any two square matrices. *)

From Qdcert.paper Require Import Prelude.

Lemma kermx_coker (F : fieldType) p n (A : 'M[F]_(p, n)) : (kermx (cokermx A) :=: A)%MS.
Proof. by apply/eqmxP/rV_eqP=> u; rewrite sub_kermx -submxE. Qed.

Section Ranks.
Variables (F : fieldType) (s : nat) (A B : 'M[F]_s).

Definition colonmx := kermx (B *m cokermx A).

Lemma sub_colonmx (v : 'rV_s) : (v <= colonmx)%MS = (v *m B <= A)%MS.
Proof. by rewrite sub_kermx submxE mulmxA. Qed.

Lemma kermx_row : (kermx A :&: kermx B :=: kermx (row_mx A B))%MS.
Proof.
apply/eqmxP/rV_eqP=> u.
by rewrite sub_capmx !sub_kermx mul_mx_row row_mx_eq0.
Qed.

Lemma rank_annihilator :
  (\rank (kermx A) = \rank (kermx A *m B) + (s - \rank (row_mx A B)))%N.
Proof. by rewrite -mxrank_ker -kermx_row mxrank_mul_ker. Qed.

Lemma rank_colon : (\rank colonmx = \rank A + (s - \rank (col_mx A B)))%N.
Proof.
have sum : \rank (col_mx A B) = (\rank (B *m cokermx A) + \rank A)%N.
  apply/eqP; rewrite -(eqn_add2r (\rank (A :&: B))) -addsmxE mxrank_sum_cap.
  rewrite -(mxrank_mul_ker B (cokermx A)) (cap_eqmx (eqmx_refl B) (kermx_coker A)) capmxC.
  by rewrite addnCA addnA.
have := rank_leq_col (col_mx A B); rewrite mxrank_ker sum => small.
by rewrite addnBA // addnC subnDr.
Qed.

End Ranks.

(** A subspace of codimension r is cut out by r linear conditions. *)
Lemma conditions (F : fieldType) p q n r (U : 'M[F]_(p, n)) (V : 'M_(q, n)) :
  (U <= V)%MS -> \rank V = (\rank U + r)%N ->
  exists P : 'M_(n, r), forall v : 'rV_n, (v <= V)%MS -> (v <= U)%MS = (v *m P == 0).
Proof.
move=> UV ranks; pose M := V *m cokermx U.
have <- : \rank M = r.
  apply/eqP; rewrite -(eqn_add2l (\rank U)) -ranks -(mxrank_mul_ker V (cokermx U)) addnC.
  by rewrite (cap_eqmx (eqmx_refl V) (kermx_coker U)) (capmx_idPr UV).
exists (cokermx U *m pinvmx (row_base M)) => v vV; rewrite submxE mulmxA.
have inM : (v *m cokermx U <= row_base M)%MS by rewrite eq_row_base submxMr.
by apply/eqP/eqP=> [-> | null]; last rewrite -(mulmxKpV inM) null; rewrite mul0mx.
Qed.
