(** Evidence that the specification says what it should, on the [[18, 4, 4]] code. *)

From Qdcert.algebra Require Import Matrices.
From Qdcert.generated Require bb18.

Definition code : css := bb 3 3 [(0, 1); (1, 0); (1, 1)] [(0, 2); (2, 0); (2, 2)].

(** The places of the ones in each row. *)
Definition ones (M : matrix) : list (list nat) :=
  map (fun i => filter (entry M i) (seq 0 (cols M))) (seq 0 (rows M)).

(** CoqExportTest compares these lists with the matrices that the Java code builds. *)
Theorem matrices_of_bb18 :
  ones (HX code) =
    [[2; 6; 8; 10; 12; 13]; [0; 6; 7; 11; 13; 14]; [1; 7; 8; 9; 12; 14];
     [0; 2; 5; 13; 15; 16]; [0; 1; 3; 14; 16; 17]; [1; 2; 4; 12; 15; 17];
     [3; 5; 8; 9; 10; 16]; [3; 4; 6; 10; 11; 17]; [4; 5; 7; 9; 11; 15]] /\
  ones (HZ code) =
    [[2; 6; 8; 10; 12; 13]; [0; 6; 7; 11; 13; 14]; [1; 7; 8; 9; 12; 14];
     [0; 2; 5; 13; 15; 16]; [0; 1; 3; 14; 16; 17]; [1; 2; 4; 12; 15; 17];
     [3; 5; 8; 9; 10; 16]; [3; 4; 6; 10; 11; 17]; [4; 5; 7; 9; 11; 15]].
Proof. split; reflexivity. Qed.

(** The two matrices of bb18 are equal and its torus is square, so here is a code with neither. *)
Theorem matrices_of_a_lopsided_code :
  let C := bb 3 2 [(0, 0); (1, 0)] [(0, 1); (2, 0); (2, 1)] in
  ones (HX C) =
    [[0; 4; 7; 8; 9]; [1; 5; 6; 8; 9]; [0; 2; 9; 10; 11];
     [1; 3; 8; 10; 11]; [2; 4; 6; 7; 11]; [3; 5; 6; 7; 10]] /\
  ones (HZ C) =
    [[1; 4; 5; 6; 8]; [0; 4; 5; 7; 9]; [0; 1; 3; 8; 10];
     [0; 1; 2; 9; 11]; [2; 3; 5; 6; 10]; [2; 3; 4; 7; 11]].
Proof. split; reflexivity. Qed.

(** This proof uses neither the rules nor the checker: it exhibits a logical operator of weight 4. *)
Theorem bb18_distance_is_not_5 : ~ distance code 5.
Proof.
  intros [bound _]. set (z := vec [0; 1; 7; 15]%N).
  enough (L : logical code z) by (apply bound in L; vm_compute in L; lia).
  left. split.
  - intros i I. do 9 (destruct i as [|i]; [reflexivity|]). simpl in I. lia.
  - intros [c Z]. pose proof (dot_same 18 (vec [0; 2; 6; 17]%N) _ _ Z) as E.
    rewrite !dot_row in E. vm_compute in E.
    now destruct (c 0), (c 1), (c 2), (c 3), (c 4), (c 5), (c 6), (c 7), (c 8).
Qed.

Theorem bb18_has_no_other_distance d : distance code d <-> d = 4.
Proof.
  split; [|intros ->; exact bb18.code_distance].
  destruct bb18.code_distance as (at_least_4 & u & U & weighs_4). intros (at_least_d & v & V & weighs_d).
  apply at_least_d in U. apply at_least_4 in V. fold code in *. lia.
Qed.
