(** The specification's circulant matrices are those of the group algebra of Z_l x Z_m. *)

From Qdcert.paper Require Import Prelude GroupAlgebra.
From Qdcert Require Import Spec.
From Qdcert.paper Require Import Ideals Vectors.

Lemma divE q d : Nat.div q d.+1 = (q %/ d.+1)%N.
Proof.
symmetry; apply: (PeanoNat.Nat.div_unique _ _ _ (q %% d.+1)); first exact/ltP/ltn_pmod.
by rewrite multE mulnC; apply: divn_eq.
Qed.

Lemma modE q d : Nat.modulo q d.+1 = (q %% d.+1)%N.
Proof.
symmetry; apply: (PeanoNat.Nat.mod_unique _ _ (q %/ d.+1)); first exact/ltP/ltn_pmod.
by rewrite multE mulnC; apply: divn_eq.
Qed.

Section Torus.
Variables l' m' : nat.
Notation l := l'.+1.
Notation m := m'.+1.
Notation s := (l * m)%N.
Let G := [zmodType of 'I_l * 'I_m].

Definition exponents (term : nat * nat) : G := (inZp term.1, inZp term.2).
Definition site (q : 'I_s) : G := exponents (q %/ m, q %% m)%N.

Lemma index_small (g : G) : (g.1 * m + g.2 < s)%N.
Proof. by apply: leq_trans (leq_mul (ltn_ord g.1) (leqnn m)); rewrite mulSnr ltn_add2l. Qed.

Definition site_index g := Ordinal (index_small g).

Lemma quotient_small (q : 'I_s) : (q %/ m < l)%N.
Proof. by rewrite ltn_divLR. Qed.

Lemma siteK : cancel site site_index.
Proof.
by move=> q; apply: val_inj; rewrite /= modn_mod (modn_small (quotient_small q)) -divn_eq.
Qed.

Lemma site_indexK : cancel site_index site.
Proof.
case=> i j; congr pair; apply: val_inj => /=; last by rewrite modn_mod modnMDl modn_small.
by rewrite divnMDl // divn_small // addn0 modn_small.
Qed.

Definition torus := Numbering siteK site_indexK.

Definition coefficients (p : polynomial) : 'rV['F_2]_s :=
  \row_q \sum_(term <- p) bit (exponents term == site q).

Lemma shiftE term (q : 'I_s) : shift l m term q = site_index (site q + exponents term).
Proof. by rewrite /shift !modE divE /= !modnDm. Qed.

Lemma mx_circulant p : mx s s (circulant l m p) = multiplier torus (coefficients p).
Proof.
apply/matrixP=> j i; rewrite !mxE bit_sum; apply: eq_bigr => term _; congr bit.
rewrite -[site (number _ _)]/(site (site_index (site i - site j))) site_indexK.
by rewrite [RHS]eq_sym subr_eq addrC eq_sym -(can2_eq site_indexK siteK) shiftE.
Qed.

Lemma coefficients_terms v : coefficients (terms l m v) = rv s v.
Proof.
apply/rowP=> q; rewrite !mxE /terms seq_iota big_map -[List.filter _ _]/(filter v (index_iota 0 s)).
rewrite big_filter big_mkord big_mkcond.
have same_site (i : 'I_s) : (exponents (Nat.div i m, Nat.modulo i m) == site q) = (i == q).
  by rewrite divE modE (can_eq siteK).
rewrite (bigD1 q) // big1 => [|i /negPf other]; rewrite same_site ?other ?eqxx; last by case: ifP.
by rewrite /= addr0; case: (v q).
Qed.

Lemma rv_reciprocal v : rv s (reciprocal l m v) = rv s v *m reversal _ torus.
Proof.
apply/rowP=> q; rewrite mul_reversal !mxE /reciprocal /mirror sub0r !modE divE /=.
by rewrite modn_mod (modn_small (quotient_small q)).
Qed.

End Torus.

(** All that the later files need to know about the numbering of monomials. *)
Lemma torus_algebra l m : (0 < l)%N -> (0 < m)%N ->
  exists G (e : numbering G (l * m)) coefficients,
    [/\ forall p, mx (l * m) (l * m) (circulant l m p) = multiplier e (coefficients p),
        forall v, coefficients (terms l m v) = rv (l * m) v &
        forall v, rv (l * m) (reciprocal l m v) = rv (l * m) v *m reversal _ e].
Proof.
case: l m => [|l] [|m] // _ _; eexists; exists (torus l m), (coefficients l m).
by split; [apply: mx_circulant | apply: coefficients_terms | apply: rv_reciprocal].
Qed.
