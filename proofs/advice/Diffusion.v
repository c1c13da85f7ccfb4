(** The diffusion recipe and the diffusion order, in machine integers. Untrusted.

    No array is used again after it is set, so the extracted program may set it in place. *)

From Coq Require Import PrimInt63 PArray.
From Qdcert.advice Require Export Graph.

Fixpoint int_of_positive (p : positive) : int :=
  match p with
  | xH => 1
  | xO p => lsl (int_of_positive p) 1
  | xI p => lor (lsl (int_of_positive p) 1) 1
  end%uint63.

Definition int_of_N (n : N) : int := match n with N0 => 0%uint63 | Npos p => int_of_positive p end.

Declare Scope machine_scope.
Local Infix "+" := PrimInt63.add : machine_scope.
Local Infix "-" := PrimInt63.sub : machine_scope.
Local Infix "*" := PrimInt63.mul : machine_scope.
Local Infix "/" := PrimInt63.div : machine_scope.
Local Infix "=?" := PrimInt63.eqb : machine_scope.
Local Infix "<?" := PrimInt63.ltsb : machine_scope.
Local Infix ">>" := PrimInt63.asr (at level 30) : machine_scope.
Local Open Scope uint63_scope.
Local Open Scope machine_scope.

Fixpoint positive_of_int (bits : nat) (x : int) : positive :=
  match bits with
  | O => xH
  | S bits =>
      if x <? 2 then xH
      else if land x 1 =? 0 then xO (positive_of_int bits (x >> 1))
      else xI (positive_of_int bits (x >> 1))
  end.

Definition word_size : nat := 63.

Definition Z_of_int (x : int) : Z :=
  if x =? 0 then Z0
  else if x <? 0 then Zneg (positive_of_int word_size (0 - x))
  else Zpos (positive_of_int word_size x).

Definition least (x y : int) : int := if x <? y then x else y.
Definition most (x y : int) : int := if x <? y then y else x.
Definition box_plus (x y : int) : int := if x <? y then most x (0 - y) else most y (0 - x).
Definition add_up {A} (f : A -> int) (xs : list A) : int := fold_left (fun sum x => sum + f x) xs 0.

(** An edge is the place of one share. [beside_it] lists all the edges of its check. *)
Record edge := { place : int; its_check : int; beside_it : list int }.
Record vertex := { name : N; degree : int; edges : list edge }.

Record network := {
  check_edges : list (N * list int);
  edges_at : N -> list edge;
  vertices : list vertex;
  check_count : int; edge_count : int; cap : int;
  limit : N; patience : int; start : int; lean : int; touch : int; boosts : list int }.

Definition network_of (G : graph) (base : list row) (sweep tuning : list N) : network :=
  let number_edges '(count, done) r :=
    ((count + N.of_nat (List.length r))%N, map int_of_N (count_from count (List.length r)) :: done) in
  let (count, reversed) := fold_left number_edges base (0%N, []) in
  let by_check := numbered (rev' reversed) in
  let add_check '(g, places) columns :=
    let add_edge columns '(q, e) :=
      update [] (cons {| place := e; its_check := int_of_N g; beside_it := places |}) columns q in
    fold_left add_edge (combine (qubits_of G g) places) columns in
  let column := Table.get [] (fold_right add_check Empty by_check) in
  let length_of A (xs : list A) := int_of_N (N.of_nat (List.length xs)) in
  let setting i := int_of_N (nth i tuning 0%N) in
  {| check_edges := by_check;
     edges_at := column;
     vertices := map (fun q => {| name := q; degree := length_of _ (column q); edges := column q |}) sweep;
     check_count := length_of _ base;
     edge_count := int_of_N count;
     cap := least 1536 (24000 / int_of_N (Z.to_N (largest_degree G)));
     limit := hd 0%N tuning; patience := setting 1%nat; start := setting 2%nat;
     lean := setting 3%nat; touch := setting 4%nat; boosts := map int_of_N (skipn 5 tuning) |}.

(** The shares of the edges, and the margins of the qubits. *)
Record estimate := { theta : array int; margins : array int }.

Section Diffusion.
  Variables (G : graph) (net : network) (m : marks).

  Definition signs_of (odd : list N) : array int :=
    fold_left (fun signs g => set signs (int_of_N g) (0 - cap net)) odd (make (check_count net) (cap net)).

  Variable signs : array int.

  Fixpoint combine_others (shares : array int) (own : int) (places : list int) (so_far : int) : int :=
    match places with
    | [] => so_far
    | e :: rest =>
        combine_others shares own rest (if e =? own then so_far else box_plus so_far (PArray.get shares e))
    end.

  Fixpoint pulls (shares : array int) (es : list edge) : list int :=
    match es with
    | [] => []
    | e :: rest =>
        combine_others shares (place e) (beside_it e) (PArray.get signs (its_check e)) :: pulls shares rest
    end.

  Fixpoint hand_out (settle : bool) (part left : int) (es : list edge) (mus : list int) (shares : array int) :=
    match es, mus with
    | [e], mu :: _ => set shares (place e) (if settle then left else part - mu)
    | e :: es, mu :: mus => hand_out settle part (left - (part - mu)) es mus (set shares (place e) (part - mu))
    | _, _ => shares
    end.

  Definition visit_qubit (settle : bool) (boost : int) (now : estimate) (v : vertex) : estimate :=
    if degree v =? 0 then now
    else if is_free m (name v) then
      let mus := pulls (theta now) (edges v) in
      let margin := fold_left (fun sum mu => sum + mu) mus 512 in
      let part := ((margin >> 3) * least 64 ((64 + boost) / degree v)) >> 3 in
      {| theta := hand_out settle part 512 (edges v) mus (theta now);
         margins := if settle then set (margins now) (int_of_N (name v)) margin else margins now |}
    else
      {| theta := fold_left (fun shares e => set shares (place e) (cap net)) (edges v) (theta now);
         margins := margins now |}.

  Definition round (now : estimate) : estimate :=
    let sweep settle now boost := fold_left (visit_qubit settle boost) (vertices net) now in
    sweep true (fold_left (sweep false) (boosts net) now) 0.

  Definition first_estimate : estimate :=
    {| theta := make (edge_count net) (start net);
       margins := make (add_up (fun _ => 1) (vertices net)) 0 |}.

  Definition after_rounds (rounds : N) : estimate := N.iter rounds round first_estimate.

  Definition diffusion_shares (now : estimate) : list (N * list Z) :=
    map (fun '(g, places) => (g, map (fun e => Z_of_int (PArray.get (theta now) e)) places)) (check_edges net).

  Definition own_bound (now : estimate) : int :=
    let of_check '(g, places) :=
      add_up (fun e => least 0 (PArray.get (theta now) e)) places +
      most 0 (0 - combine_others (theta now) (edge_count net) places (PArray.get signs (int_of_N g))) in
    add_up of_check (check_edges net).

  (** Runs rounds as the order does, and tells whether the last one closes the node. *)
  Fixpoint climb (more : nat) (room tolerance : int) (before : estimate) : bool * estimate :=
    let now := round before in
    let gap := 512 * room - own_bound now in
    if gap <? 0 then (true, now)
    else match more with
         | O => (false, now)
         | S more => if tolerance <? gap then (false, now) else climb more room (tolerance >> 1) now
         end.

  Definition try_diffusion (room : N) : bool * estimate :=
    climb (N.to_nat (N.pred (limit net))) (int_of_N room) (patience net) first_estimate.

  Definition priority (now : estimate) (g q : N) : int :=
    let of_edge e :=
      if its_check e =? int_of_N g then (lean net * PArray.get (theta now) (place e)) >> 4
      else if 0 <? PArray.get signs (its_check e) then touch net
      else 0 in
    PArray.get (margins now) (int_of_N q) + add_up of_edge (edges_at net q).

  Definition diffusion_branch (now : estimate) (odd : list N) : N * list N :=
    let size g q :=
      let x := most 0 (least 16383 (priority now g q + 4096)) in lsl (1024 - land x 511) 32 >> (x >> 9) in
    let score g :=
      let sizes := map (size g) (free_qubits G m g) in add_up (fun x => x) sizes + fold_left most sizes 0 in
    let g := first_least (fun g => Z_of_int (score g)) odd in
    (g, sort_by (fun q => Z_of_int (priority now g q)) (free_qubits G m g)).
End Diffusion.
