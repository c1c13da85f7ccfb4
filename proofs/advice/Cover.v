(** The cover recipe and the cover order. Untrusted. *)

From Qdcert.advice Require Export Graph.
Local Open Scope Z_scope.

Definition cover_unit : Z := 232792560.

(** [cover_unit] divided by each possible number of checks touched; 0 for none. *)
Definition cover_fractions (G : graph) : N -> Z :=
  get 0 (of_list 0 (map (fun d => cover_unit / Z.of_N d) (range (S (Z.to_nat (largest_degree G)))))).

Section Cover.
  Variables (G : graph) (fraction : N -> Z) (m : marks) (odd : list N).

  (** For each free qubit, the number of unsatisfied checks that hold it. *)
  Definition touched : N -> N :=
    get 0%N (fold_left (fun counts g => fold_left (update 0%N N.succ) (free_qubits G m g) counts) odd Empty).

  Definition cover_shares : list (N * list Z) :=
    let count := touched in
    let shares_of r :=
      let share := fraction (fold_left (fun most q => N.max most (count q)) r 0%N) in map (fun _ => share) r in
    map (fun g => (g, shares_of (qubits_of G g))) odd.

  Definition cover_branch : N * list N :=
    let count := touched in
    let more_touched q := - Z.of_N (count q) in
    (* One qubit fewer outweighs any sum of counts, which is at most the entries of the matrix. *)
    let g := first_least (fun g => total (fun q => 8388608 + more_touched q) (free_qubits G m g)) odd in
    (g, sort_by more_touched (free_qubits G m g)).
End Cover.
