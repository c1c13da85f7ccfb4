(** The checks H and the trivial vectors T of each quantity, built from the statement alone. *)

From Qdcert.algebra Require Export Matrices.
From Qdcert.rules Require Export Rules.
From Qdcert.checker Require Export Claim.

Inductive side := SideZ | SideX.

(** H is the base checks followed by the dense ones. *)
Record problem := { its_side : side; base : list row; dense : list row; spanning : list row }.
Definition all_checks (p : problem) : list row := base p ++ dense p.
Definition target_of (n : nat) (p : problem) : vector -> Prop := target n (all_checks p) (spanning p).

Definition plain (s : side) (H T : list row) : problem :=
  {| its_side := s; base := H; dense := []; spanning := T |}.

Definition bb_hx l m a b := join (l * m) (circulant_rows l m a) (circulant_rows l m b).
Definition bb_hz l m a b := join (l * m) (circulant_columns l m b) (circulant_columns l m a).

(** Checks that say: the right block is a multiple of [a]. *)
Definition multiple_checks l m a := map (offset (l * m)) (basis (l * m) (circulant_columns l m a)).

Definition css_problems (hx hz : list row) (q : quantity) : list problem :=
  match q with
  | D => [plain SideZ hx hz; plain SideX hz hx]
  | DZ => [plain SideZ hx hz]
  | DX => [plain SideX hz hx]
  | WK => [plain SideZ hx []]
  | _ => []
  end.

(** One problem for each side; none if the quantity does not apply. *)
Definition problems (c : code) (q : quantity) : list problem :=
  match c, q with
  | Bb l m a b, DA =>
      [{| its_side := SideZ; base := bb_hx l m a b; dense := multiple_checks l m a; spanning := bb_hz l m a b |}]
  | Bb l m a b, DC =>
      let hx := bb_hx l m a b in [plain SideZ hx (basis (l * m + l * m) (hx ++ multiple_checks l m a))]
  | Bb l m a b, WAnn =>
      let A := circulant_rows l m a in
      [plain SideZ A (map (times (l * m) (circulant_rows l m b)) (basis (l * m) A))]
  | Bb l m a b, _ => css_problems (bb_hx l m a b) (bb_hz l m a b) q
  | Css _ hx hz, _ => css_problems hx hz q
  | Classical _ h, D => [plain SideZ h []]
  | Observables n h obs, D => [plain SideZ h (basis n (h ++ obs))]
  | _, _ => []
  end.

Lemma lists_bb_hx l m a b : lists (HX (bb l m a b)) (bb_hx l m a b).
Proof. now apply (lists_join (circulant l m a)); try apply lists_circulant_rows. Qed.

Lemma lists_bb_hz l m a b : lists (HZ (bb l m a b)) (bb_hz l m a b).
Proof. now apply (lists_join (transpose (circulant l m b))); try apply lists_circulant_columns. Qed.

Lemma multiple_checks_spec l m a z :
  orthogonal (l * m + l * m) (multiple_checks l m a) z <-> right_is_multiple l m a z.
Proof.
  unfold multiple_checks. rewrite orthogonal_offset, basis_dual. symmetry.
  exact (lists_row_space _ _ _ (lists_circulant_columns l m a)).
Qed.

Lemma stabilizer_is_multiple l m a b z : row_space (HZ (bb l m a b)) z -> right_is_multiple l m a z.
Proof.
  intros [c Z]. exists c. intros i I. simpl in I. rewrite Z by (simpl; lia). apply sum_ext. intros j _.
  simpl. destruct (Nat.ltb_spec (l * m + i) (l * m)); [lia|]. now replace (l * m + i - l * m) with i by lia.
Qed.

(** [V] is the set of targets of the problems [ps]. *)
Definition poses (n : nat) (ps : list problem) (V : vector -> Prop) : Prop :=
  forall z, V z <-> Exists (fun p => target_of n p z) ps.

Ltac unfold_poses :=
  intros z; rewrite ?Exists_cons, Exists_nil; unfold target_of, target, all_checks;
  cbn [plain base dense spanning]; rewrite ?app_nil_r.

Lemma css_problems_spec C hx hz q :
  lists (HX C) hx -> lists (HZ C) hz -> cols (HZ C) = qubits C ->
  poses (qubits C) (css_problems hx hz q) (css_targets C q).
Proof.
  intros X Z equal. unfold qubits in *.
  destruct q; cbn [css_problems css_targets]; unfold_poses;
    unfold logical, logical_Z, logical_X, nonzero_codeword;
    rewrite ?(lists_kernel _ _ z X), ?(lists_kernel _ _ z Z), ?(lists_row_space _ _ z X),
      ?(lists_row_space _ _ z Z), ?span_nil, ?equal; tauto.
Qed.

Lemma problems_spec c q : poses (width c q) (problems c q) (targets c q).
Proof.
  destruct c as [l m a b|n hx hz|n h|n h obs].
  - pose proof (lists_bb_hx l m a b) as X. pose proof (lists_bb_hz l m a b) as Z.
    pose proof (css_problems_spec _ _ _ q X Z eq_refl) as as_css.
    destruct q; try exact as_css; cbn [width problems targets]; unfold_poses.
    + unfold annihilator_logical, logical_Z.
      rewrite orthogonal_app, multiple_checks_spec, (lists_kernel _ _ z X), (lists_row_space _ _ z Z). tauto.
    + unfold colon_logical, logical_Z. pose proof (stabilizer_is_multiple l m a b z).
      rewrite basis_spec, orthogonal_app, multiple_checks_spec, (lists_kernel _ _ z X). tauto.
    + unfold one_sided_logical. pose proof (lists_circulant_rows l m a) as A.
      rewrite (span_times _ _ _ z (lists_circulant_rows l m b)). cbn [rows cols circulant].
      setoid_rewrite basis_spec. setoid_rewrite (fun z => lists_kernel _ _ z A). tauto.
  - exact (css_problems_spec (css_of n hx hz) _ _ q (lists_sparse _ _) (lists_sparse _ _) eq_refl).
  - destruct q; cbn [width problems targets]; unfold_poses; try tauto.
    unfold nonzero_codeword. rewrite span_nil, (lists_kernel _ _ z (lists_sparse n h)). tauto.
  - destruct q; cbn [width problems targets]; unfold_poses; try tauto. unfold undetected_flip.
    rewrite basis_spec, orthogonal_app, !(lists_kernel _ _ z (lists_sparse n _)). tauto.
Qed.

(** ** n and k *)

Definition has_codimension (n : nat) (H T : list row) (k : nat) : bool :=
  let outer := basis n H in
  let inner := basis n (basis n T) in
  triangular n outer && triangular n inner && (length outer =? length inner + k).

Lemma has_codimension_sound n H T k (U V : vector -> Prop) :
  has_codimension n H T k = true ->
  (forall z, U z <-> orthogonal n H z) -> (forall z, V z <-> span n T z) -> codimension n U V k.
Proof.
  intros [[outer inner]%andb_prop E%Nat.eqb_eq]%andb_prop HU HV. exists (length (basis n (basis n T))).
  rewrite <- E. split; apply triangular_dimension; auto; intros z; now rewrite basis_spec, ?basis_dual.
Qed.

Definition css_parameters (w : nat) (hx hz : list row) (n k : nat) : bool :=
  (w =? n) && forallb (in_kernel w hx) hz && has_codimension w hx hz k.

Definition check_parameters (c : code) (n k : nat) : bool :=
  match c with
  | Bb l m a b => css_parameters (l * m + l * m) (bb_hx l m a b) (bb_hz l m a b) n k
  | Css w hx hz => css_parameters w hx hz n k
  | Classical w h => (w =? n) && has_codimension w h [] k
  | Observables w h obs => (w =? n) && has_codimension w h (basis w (h ++ obs)) k
  end.

Lemma css_parameters_sound C hx hz n k :
  lists (HX C) hx -> lists (HZ C) hz -> cols (HZ C) = qubits C ->
  css_parameters (qubits C) hx hz n k = true -> parameters C n k.
Proof.
  intros X Z equal [[<-%Nat.eqb_eq commute]%andb_prop K]%andb_prop. split; split; auto.
  - intros z. rewrite (lists_row_space _ _ z Z), (lists_kernel _ _ z X), equal. intros S.
    apply (S _ (orthogonal_subspace _ _)). intros r R. apply in_kernel_spec.
    rewrite forallb_forall in commute. auto.
  - apply (has_codimension_sound _ _ _ _ _ _ K); intros z; [now apply lists_kernel|].
    rewrite <- equal. now apply lists_row_space.
Qed.

Lemma check_parameters_sound c n k : check_parameters c n k = true -> has_parameters c n k.
Proof.
  destruct c as [l m a b|w hx hz|w h|w h obs].
  - exact (css_parameters_sound _ _ _ n k (lists_bb_hx l m a b) (lists_bb_hz l m a b) eq_refl).
  - exact (css_parameters_sound (css_of w hx hz) _ _ n k (lists_sparse _ _) (lists_sparse _ _) eq_refl).
  - intros [<-%Nat.eqb_eq K]%andb_prop. split; auto.
    apply (has_codimension_sound _ _ _ _ _ _ K); intros z; [|now rewrite span_nil].
    apply (lists_kernel _ _ z (lists_sparse w h)).
  - intros [<-%Nat.eqb_eq K]%andb_prop. split; auto.
    apply (has_codimension_sound _ _ _ _ _ _ K); intros z;
      now rewrite ?basis_spec, ?orthogonal_app, !(lists_kernel _ _ z (lists_sparse w _)).
Qed.
