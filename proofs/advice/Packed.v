(** Traces as [qdcert export] writes them: machine words, which Coq reads fast. Untrusted.

    From the lowest bit up, a word has 3 bits of kind, 15 of qubit, 17 of argument and 27 of count.
    Nodes come in pre-order, and the shares of a split follow it, each in two words. *)

From Coq Require Export PrimInt63.
From Qdcert.advice Require Export Advice.

Definition field (word first width : int) : N :=
  Z.to_N (Z_of_int (land (lsr word first) (sub (lsl 1 width) 1))).

(** The words are read from the last. [amount] is a UNIT or a SHARE that waits for its owner. *)
Record reading := { nodes : list (N * node); triples : list (N * N * Z); amount : Z }.

Definition read_word (word : int) (r : reading) : reading :=
  let q := field word 3 15 in
  let argument := field word 18 17 in
  let push t later := {| nodes := (q, t) :: later; triples := []; amount := 0 |} in
  match field word 0 3 with
  | 0 => let count := N.to_nat (field word 35 27) in
         push (Listed argument (firstn count (nodes r))) (skipn count (nodes r))
  | 1 => push InTrivial (nodes r)
  | 2 => push ByCover (nodes r)
  | 3 => push (ByDiffusion argument) (nodes r)
  | 4 => push (BySplit (amount r) (triples r)) (nodes r)
  | 5 => push (Regrow match argument with 0 => CoverOrder | 1 => DiffusionOrder | _ => PaperOrder end) (nodes r)
  | 6 => {| nodes := nodes r; triples := (argument, q, amount r) :: triples r; amount := 0 |}
  | _ => {| nodes := nodes r; triples := triples r; amount := Z.of_N (field word 3 32) - 1073741824 |}
  end%N.

Definition unpack (chunks : list (list int)) : list (N * node) :=
  nodes (fold_right (fun chunk r => fold_right read_word r chunk) {| nodes := []; triples := []; amount := 0 |} chunks).

(** A proof from the lines of a certificate, in their order there, for a problem of [n] qubits. *)
Definition packed_proof (n : nat) (which : side) (radius : nat) (even pairs : bool) (generators : list (list N))
    (ties : list N) (half extra : list row) (sweep tuning : list N) (trace : list (list int)) : proof node :=
  let roots := unpack trace in
  {| proof_side := which; proof_radius := radius; claims_even := even; with_pairs := pairs;
     permutations := generators; Proofs.ties := ties; Proofs.half := half; Proofs.extra := extra;
     adviser := advice n radius generators extra sweep tuning (map fst roots); Proofs.roots := roots |}.
