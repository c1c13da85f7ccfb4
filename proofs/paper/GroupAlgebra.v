(** The group algebra of a finite abelian group, as row vectors and matrices. *)

From Qdcert.paper Require Import Prelude.

(** A numbering of the elements of a group by 0, ..., s - 1. *)
Record numbering (G : zmodType) (s : nat) := Numbering {
  element : 'I_s -> G;
  number : G -> 'I_s;
  elementK : cancel element number;
  numberK : cancel number element }.

Section GroupAlgebra.
Variables (F : fieldType) (G : zmodType) (s : nat) (e : numbering G s).
Implicit Types a b u w : 'rV[F]_s.

(** [u *m multiplier a] is the product of u and a. *)
Definition multiplier a : 'M[F]_s := \matrix_(j, i) a 0 (number e (element e i - element e j)).

Definition mirror (g : G) (i : 'I_s) := number e (g - element e i).

Lemma mirrorK g : involutive (mirror g).
Proof. by move=> i; rewrite /mirror numberK opprB addrC subrK elementK. Qed.

Lemma productC a b : a *m multiplier b = b *m multiplier a.
Proof.
apply/rowP=> i; rewrite !mxE (reindex_inj (inv_inj (mirrorK (element e i)))) /=.
by apply: eq_bigr => j _; rewrite !mxE mulrC -/(mirror _ (mirror _ j)) mirrorK.
Qed.

Lemma multiplierM a b : multiplier a *m multiplier b = multiplier (a *m multiplier b).
Proof.
apply/matrixP=> j i; rewrite !mxE.
have shift : injective (fun k => number e (element e k + element e j)).
  by move=> k k' /(can_inj (numberK e))/addIr/(can_inj (elementK e)).
rewrite (reindex_inj shift); apply: eq_bigr => k _.
by rewrite !mxE !numberK addrK elementK opprD addrA addrAC.
Qed.

Lemma multiplierC a b : multiplier a *m multiplier b = multiplier b *m multiplier a.
Proof. by rewrite !multiplierM productC. Qed.

(** The reciprocal, which sends each monomial to its inverse. *)
Definition reversal : 'M[F]_s := colsub (mirror 0) 1%:M.

Lemma mul_reversal r (M : 'M[F]_(r, s)) : M *m reversal = colsub (mirror 0) M.
Proof. by rewrite mulmx_colsub mulmx1. Qed.

Lemma reversalK : reversal *m reversal = 1%:M.
Proof. by apply/matrixP=> i j; rewrite mul_reversal !mxE mirrorK. Qed.

Lemma tr_reversal : reversal^T = reversal.
Proof. by apply/matrixP=> i j; rewrite !mxE eq_sym (inv_eq (mirrorK 0)). Qed.

Lemma tr_multiplier a : (multiplier a)^T = reversal *m multiplier a *m reversal.
Proof.
rewrite -[_ *m multiplier a]trmxK trmx_mul tr_reversal !mul_reversal.
by apply/matrixP=> i j; rewrite !mxE !numberK !sub0r opprK addrC.
Qed.

(** The Frobenius property: what annihilates the annihilator of a is a multiple of a. *)
Lemma double_annihilator a w :
  (forall u, u *m multiplier a = 0 -> w *m multiplier u = 0) -> (w <= multiplier a)%MS.
Proof.
move=> kills; rewrite submxE; apply/eqP/rowP=> k.
pose c := (col k (cokermx (multiplier a)))^T.
have c_orthogonal : c *m (multiplier a)^T = 0.
  by rewrite -trmx_mul colE mulmxA mulmx_coker mul0mx trmx0.
have /kills/rowP/(_ (number e 0)) : c *m reversal *m multiplier a = 0.
  by rewrite -[LHS]mulmx1 -reversalK mulmxA -(mulmxA c) -(mulmxA c) -tr_multiplier c_orthogonal mul0mx.
rewrite mul_reversal [LHS]mxE [RHS]mxE => zero; rewrite [LHS]mxE [RHS]mxE -[RHS]zero.
apply: eq_bigr => j _; rewrite [in RHS]mxE numberK -/(mirror 0 j) [in RHS]mxE mirrorK.
by rewrite [in RHS]mxE [in RHS]mxE.
Qed.

Lemma rank_row_col a b :
  \rank (row_mx (multiplier a) (multiplier b)) = \rank (col_mx (multiplier a) (multiplier b)).
Proof.
have [unit _] := mulmx1_unit reversalK.
rewrite -mxrank_tr tr_row_mx !tr_multiplier -mul_col_mx mxrankMfree ?row_free_unit //.
by rewrite -!addsmxE (adds_eqmx (eqmxMfull _ _) (eqmxMfull _ _)) ?row_full_unit.
Qed.

End GroupAlgebra.
