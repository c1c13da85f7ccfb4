(** The parameters of the six codes of Rowshan and Devitt.

    The build exports each certificate to a module of [generated]. This file states what those
    modules must prove, so a certificate for another code or a weaker bound fails the build. *)

From Coq Require Import List.
From Qdcert Require Import Spec.
From Qdcert.generated Require bb18 bb72 bb90 bb108 bb144 bb288 bb108_dA bb108_dC.
Import ListNotations.

(** [C] is an [[n, k, d]] code. *)
Definition is_code (C : css) (n k d : nat) : Prop := parameters C n k /\ distance C d.

Theorem bb18_is_18_4_4 : is_code (bb 3 3 [(0, 1); (1, 0); (1, 1)] [(0, 2); (2, 0); (2, 2)]) 18 4 4.
Proof. exact (conj bb18.code_parameters bb18.code_distance). Qed.

Theorem bb72_is_72_12_6 : is_code (bb 6 6 [(0, 1); (0, 2); (3, 0)] [(0, 3); (1, 0); (2, 0)]) 72 12 6.
Proof. exact (conj bb72.code_parameters bb72.code_distance). Qed.

Theorem bb90_is_90_8_10 : is_code (bb 15 3 [(0, 1); (0, 2); (9, 0)] [(0, 0); (2, 0); (7, 0)]) 90 8 10.
Proof. exact (conj bb90.code_parameters bb90.code_distance). Qed.

Theorem bb108_is_108_8_10 : is_code (bb 9 6 [(0, 1); (0, 2); (3, 0)] [(0, 3); (1, 0); (2, 0)]) 108 8 10.
Proof. exact (conj bb108.code_parameters bb108.code_distance). Qed.

Theorem bb144_is_144_12_12 : is_code (bb 12 6 [(0, 1); (0, 2); (3, 0)] [(0, 3); (1, 0); (2, 0)]) 144 12 12.
Proof. exact (conj bb144.code_parameters bb144.code_distance). Qed.

Theorem bb288_is_288_12_18 : is_code (bb 12 12 [(0, 2); (0, 7); (3, 0)] [(0, 3); (1, 0); (2, 0)]) 288 12 18.
Proof. exact (conj bb288.code_parameters bb288.code_distance). Qed.

Theorem bb108_dA_is_12 : distance_A 9 6 [(0, 1); (0, 2); (3, 0)] [(0, 3); (1, 0); (2, 0)] 12.
Proof. exact bb108_dA.code_distance. Qed.

Theorem bb108_dC_is_10 : distance_C 9 6 [(0, 1); (0, 2); (3, 0)] [(0, 3); (1, 0); (2, 0)] 10.
Proof. exact bb108_dC.code_distance. Qed.
