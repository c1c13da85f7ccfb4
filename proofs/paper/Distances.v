(** The distances of a BB code: X against Z, and the two components. *)

From Qdcert.paper Require Import Prelude GroupAlgebra Ranks.
From Qdcert Require Import Spec.
From Qdcert.paper Require Import Ideals Vectors Torus Sequence.

Lemma least_weight_transfer n (U V : vector -> Prop) d :
  (forall u, U u -> exists2 v, V v & weight n v = weight n u) ->
  (forall v, V v -> exists2 u, U u & weight n u = weight n v) ->
  least_weight n U d <-> least_weight n V d.
Proof.
suff one_way (X Y : vector -> Prop) : (forall u, X u -> exists2 v, Y v & weight n v = weight n u) ->
    (forall v, Y v -> exists2 u, X u & weight n u = weight n v) ->
    least_weight n X d -> least_weight n Y d by move=> UV VU; split; apply: one_way.
move=> XY YX [least [u [/XY[v Yv <-] light]]]; split; last by exists v.
by move=> w /YX[x /least + <-].
Qed.

Lemma least_weight_unique n V d d' : least_weight n V d -> least_weight n V d' -> d = d'.
Proof.
move=> [least [v [Vv eq]]] [least' [v' [Vv' eq']]].
by apply: PeanoNat.Nat.le_antisymm; [rewrite -eq'; apply: least | rewrite -eq; apply: least'].
Qed.

Section Distances.
Variables (l m : nat) (l_positive : (0 < l)%N) (m_positive : (0 < m)%N) (a b : polynomial).
Notation s := (l * m)%N.
Notation n := (s + s)%N.
Notation A := (by_poly l m a).
Notation B := (by_poly l m b).
Notation C := (bb l m a b).
Notation K := (syzygy l m a b).
Notation S := (stabilizer l m a b).
Notation right := (right_block l m).

(** ** X against Z *)

Lemma reflection : exists R : 'M_s,
  [/\ forall v, rv s (reciprocal l m v) = rv s v *m R, R *m R = 1%:M,
      forall x, wt (x *m R) = wt x & forall p, (by_poly l m p)^T = R *m by_poly l m p *m R].
Proof.
have [G [e [c [poly _ reverse]]]] := torus_algebra l_positive m_positive.
exists (reversal _ e); split=> // [|x|p]; first exact: reversalK.
  rewrite /wt [RHS](reindex_inj (inv_inj (mirrorK e 0))).
  by apply: eq_bigr => i _; rewrite mul_reversal mxE.
by rewrite /by_poly poly tr_multiplier.
Qed.

Lemma exchange_weight z : weight n (exchange l m z) = weight n z.
Proof.
have [R [reverse _ light _]] := reflection.
by rewrite !weightE !rv_split !wt_row_mx rv_left rv_right !reverse !light addnC.
Qed.

Lemma exchange_twice z : rv n (exchange l m (exchange l m z)) = rv n z.
Proof.
have [R [reverse RR _ _]] := reflection.
by rewrite !rv_split !(rv_left, rv_right, reverse) -!mulmxA RR !mulmx1.
Qed.

Lemma exchange_spaces z :
  (kernel (HZ C) z <-> K (exchange l m z)) /\ (row_space (HX C) z <-> S (exchange l m z)).
Proof.
have [R [reverse RR _ tr]] := reflection.
have undo (x : 'rV_s) : x *m R *m R = x by rewrite -mulmxA RR mulmx1.
rewrite KE SE rv_left rv_right !reverse; split.
  rewrite (@kernelE s n) // mx_HZ rv_split mul_row_col addmx_eq0 !tr !mulmxA.
  by split=> [/(congr1 (mulmxr R)) /= | ->]; rewrite ?undo.
rewrite /row_space (@imageE n s) // mx_transpose mx_HX tr_col_mx rv_split !tr.
split=> [/submxP[r] | [r v u]].
  by rewrite mul_mx_row !mulmxA => /eq_row_mx[-> ->]; exists (r *m R); rewrite undo.
by apply/submxP; exists (r *m R); rewrite mul_mx_row !mulmxA undo -u -v !undo.
Qed.

Lemma exchange_logical z : logical_X C z <-> logical_Z C (exchange l m z).
Proof. by have [kernels rows] := exchange_spaces z; rewrite /logical_X kernels rows. Qed.

Lemma logical_ZE z :
  logical_Z C z <-> (rv n z <= kermx (col_mx A B))%MS && ~~ (rv n z <= row_mx B A)%MS.
Proof.
rewrite -[logical_Z C z]/(K z /\ ~ S z) spans_K spans_S.
by split=> [[-> /negP] | /andP[-> /negP]].
Qed.

Lemma X_to_Z z : logical_X C z -> exists2 y, logical_Z C y & weight n y = weight n z.
Proof. by move/exchange_logical; exists (exchange l m z); rewrite ?exchange_weight. Qed.

Lemma distance_XZ d : distance_X C d <-> distance_Z C d.
Proof.
apply: least_weight_transfer => z logical; first exact: X_to_Z.
exists (exchange l m z); last exact: exchange_weight.
by rewrite exchange_logical logical_ZE exchange_twice -logical_ZE.
Qed.

Lemma distance_is_Z d : distance C d <-> distance_Z C d.
Proof.
apply: least_weight_transfer => z; last by exists z => //; left.
by case=> [|/X_to_Z //]; exists z.
Qed.

(** ** The two components *)

(** The operators whose right block is a multiple of a. *)
Definition multiplemx : 'M_n := kermx (col_mx 0 (cokermx A)).

Lemma spans_right : spans multiplemx (right_is_multiple l m a).
Proof.
move=> z; rewrite sub_kermx rv_split mul_row_col mulmx0 add0r -submxE.
exact: spans_multiples.
Qed.

Lemma component z : logical_Z C z -> annihilator_logical l m a b z \/ colon_logical l m a b z.
Proof.
rewrite /annihilator_logical /colon_logical spans_right.
by case: (rv n z <= _)%MS; [left | right].
Qed.

Lemma least_of_components dA dC :
  distance_A l m a b dA -> distance_C l m a b dC -> distance_Z C (Nat.min dA dC).
Proof.
move=> [leastA [y [[Ly _] wy]]] [leastC [z [[Lz _] wz]]]; split.
  by move=> v /component[/leastA | /leastC] light; apply/PeanoNat.Nat.min_le_iff; [left | right].
by case: (PeanoNat.Nat.min_dec dA dC) => ->; [exists y | exists z].
Qed.

Lemma one_sided_annihilator t :
  one_sided_logical l m a b t -> annihilator_logical l m a b (blocks l m t zero).
Proof.
case=> /(@iota_into l m a b) Kt outside; split; first by split=> // /iota_injective.
by apply/spans_multiples; rewrite (rv_right l m t zero) rv_zero sub0mx.
Qed.

Lemma one_sided_weight t : weight n (blocks l m t zero) = weight s t.
Proof.
by rewrite !weightE rv_split wt_row_mx rv_left rv_right rv_zero ((wt_eq0 0).2 erefl) addn0.
Qed.

Lemma outside p q k (X : 'M['F_2]_(p, k)) (Y : 'M_(q, k)) U V r :
  spans X U -> spans Y V -> codimension k U V r -> (0 < r)%N -> exists v, U v /\ ~ V v.
Proof.
move=> XU YV /(codimensionE _ XU YV) ranks positive.
have /row_subPn[i /negP out] : ~~ (X <= Y)%MS.
  by apply: contraL positive => /mxrankS; rewrite ranks -leqNgt -(leq_add2l (\rank Y) r) addn0.
by exists (vec (row i X)); rewrite XU YV rv_vec row_sub.
Qed.

Lemma half_positive z : logical_Z C z -> (0 < half l m a b)%N.
Proof.
move/logical_ZE/andP=> [Kz]; rewrite lt0n; apply: contra => /eqP none; apply: submx_trans Kz _.
have SK := spans_sub (spans_S l m a b) (spans_K l m a b) (@S_in_K _ _ l_positive m_positive a b).
have := (logical_dimension l_positive m_positive a b _).2 erefl.
rewrite (codimensionE _ (spans_K l m a b) (spans_S l m a b)) none !addn0 => ranks.
by rewrite -(mxrank_leqif_sup SK) ranks.
Qed.

Lemma component_minimum (inside : bool) (V : vector -> Prop) z :
  (forall v, V v <-> logical_Z C v /\ (rv n v <= multiplemx)%MS = inside) ->
  V z -> exists d, least_weight n V d.
Proof.
pose P (x : 'rV_n) :=
  (x <= kermx (col_mx A B))%MS && ~~ (x <= row_mx B A)%MS && ((x <= multiplemx)%MS == inside).
move=> VE; have VP v : V v <-> P (rv n v).
  by rewrite VE logical_ZE /P; split=> [[-> /eqP] | /andP[-> /eqP]].
by move/VP; apply: least_weight_exists.
Qed.

Lemma components_exist z :
  logical_Z C z -> (exists d, distance_A l m a b d) /\ (exists d, distance_C l m a b d).
Proof.
move/half_positive=> positive; split.
  have [t /one_sided_annihilator] := outside (spans_ann l m a) (spans_b_ann l m a b)
    ((annihilator_dimension l_positive m_positive a b _).2 erefl) positive.
  by apply: (@component_minimum true) => v; rewrite /annihilator_logical spans_right.
have [v [/pi_onto[u Kuv] out]] := outside (spans_colon l m a b) (spans_multiples l m a)
  ((colon_dimension l m a b _).2 erefl) positive.
have not_multiple : ~ multiples l m a (right (blocks l m u v)).
  by rewrite spans_multiples rv_right -spans_multiples.
apply: (@component_minimum false _ (blocks l m u v)); last by do !split=> //; move/pi_defined.
by move=> w; rewrite /colon_logical spans_right; split=> [[? /negP/negbTE] | [? ->]].
Qed.

Lemma distance_components d : distance C d <->
  exists dA dC, distance_A l m a b dA /\ distance_C l m a b dC /\ d = Nat.min dA dC.
Proof.
rewrite distance_is_Z; split=> [least | [dA [dC [A' [C' ->]]]]]; last exact: least_of_components.
have [_ [z [/components_exist[[dA A'] [dC C']] _]]] := least; exists dA, dC; do 2!split=> //.
exact: least_weight_unique least (least_of_components A' C').
Qed.

(** ** Each component as a search problem *)

Lemma dual_conditions z : right_is_multiple l m a z <->
  forall w, kernel (transpose (circulant l m a)) w -> dot s w (right z) = false.
Proof.
have dotE w : bit (dot s w (right z)) = (rv s (right z) *m (rv s w)^T) 0 0.
  rewrite bit_sum seq_iota big_mkord mxE; apply: eq_bigr => i _.
  by rewrite !mxE bit_and mulrC.
have dualE w : kernel (transpose (circulant l m a)) w <-> A *m (rv s w)^T = 0.
  rewrite (@kernelE s s) // mx_transpose -[_ *m _]trmxK trmx_mul trmxK -/(by_poly l m a).
  by split=> [/(canRL (@trmxK _ _ _)) -> | ->]; rewrite trmx0.
rewrite -[right_is_multiple _ _ _ _]/(multiples l m a (right z)) spans_multiples.
split=> [/submxP[r eq] w /dualE null | all].
  by apply: (can_inj bitK); rewrite dotE eq -mulmxA null mulmx0 mxE.
rewrite submxE; apply/eqP/rowP=> k; pose w := vec (col k (cokermx A))^T.
have /all/(congr1 bit) : kernel (transpose (circulant l m a)) w.
  by rewrite dualE rv_vec trmxK colE mulmxA mulmx_coker mul0mx.
by rewrite dotE rv_vec trmxK colE mulmxA -colE [col _ _ _ _]mxE => ->; rewrite mxE.
Qed.

Lemma few_conditions : exists P, rows P = half l m a b /\ cols P = n /\
  forall z, K z -> right_is_multiple l m a z <-> kernel P z.
Proof.
have sub := spans_sub (spans_multiples l m a) (spans_colon l m a b)
  (@multiples_in_colon _ _ l_positive m_positive a b).
have [Q cuts] := conditions sub (rank_colon A B).
have [e eq] := mx_onto (col_mx (0 : 'M_(s, _)) Q); set P := Build_matrix _ _ _ in eq.
exists P; do 2!split=> //; move=> z /pi_into/spans_colon/cuts cut.
rewrite (@kernelE (half l m a b) n) // eq rv_split mul_row_col mulmx0 add0r.
rewrite -[right_is_multiple _ _ _ _]/(multiples l m a (right z)) spans_multiples cut.
by split=> /eqP.
Qed.

Lemma logical_connected z : logical_Z C z -> at_least n (logical_Z C) (weight n z) -> connected n K z.
Proof.
apply: (lightest_connected (T := row_mx B A) (spans_K l m a b)) => v.
by rewrite logical_ZE spans_K; split=> /andP.
Qed.

Lemma colon_connected z : colon_logical l m a b z ->
  at_least n (colon_logical l m a b) (weight n z) -> connected n K z.
Proof.
apply: (lightest_connected (T := multiplemx) (spans_K l m a b)) => v.
split=> [[[Kv _] /spans_right/negP] // | [Kv /negP/spans_right out]].
by do !split=> //; move/pi_defined.
Qed.

Lemma annihilator_connected z : annihilator_logical l m a b z ->
  at_least n (annihilator_logical l m a b) (weight n z) ->
  connected n (fun y => K y /\ right_is_multiple l m a y) z.
Proof.
apply: (lightest_connected (X := (kermx (col_mx A B) :&: multiplemx)%MS) (T := row_mx B A)) => v.
  by rewrite sub_capmx spans_K spans_right; split=> /andP.
split=> [[[Kv /(spans_S l m a b)/negP]] // | [[Kv multiple] /negP/spans_S out]].
by do !split.
Qed.

End Distances.
