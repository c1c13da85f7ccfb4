(** The parts of MathComp that this folder uses, and its settings. *)

#[export] Set Warnings "-notation-overridden,-ambiguous-paths".
From Coq Require Export Setoid.
From mathcomp Require Export ssreflect ssrfun ssrbool eqtype ssrnat seq div choice fintype bigop.
From mathcomp Require Export ssralg finalg zmodp matrix mxalgebra.
Export GRing.Theory.
#[export] Set Implicit Arguments.
#[export] Unset Strict Implicit.
Open Scope ring_scope.
