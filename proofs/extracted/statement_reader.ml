(* Reads the statement of a certificate. A verdict is about what this file reads, so it is trusted. *)

open Lines
open Numerals
module V = Verified

let most_qubits = 20_000
let most_rows = 60_000
let quantities = V.[ ("d", D); ("dZ", DZ); ("dX", DX); ("dA", DA); ("dC", DC); ("wAnn", WAnn); ("wK", WK) ]

(* [List.init] may call its function in any order. *)
let repeat count read =
  let rec loop left done_ = if left = 0 then List.rev done_ else loop (left - 1) (read () :: done_) in
  loop count []

let matrix lines keyword n =
  repeat (value lines keyword 0 most_rows) (fun () -> List.map binary (set lines n (record lines "row")))

let polynomial lines keyword l m =
  match set lines (l * m) (record lines keyword) with
  | [] -> fail lines "'%s' needs a term" keyword
  | monomials -> List.map (fun t -> (unary (t / m), unary (t mod m))) monomials

let code lines =
  let size = number lines 1 most_qubits in
  let two_matrices n first second =
    let one = matrix lines first n in
    (one, matrix lines second n)
  in
  match record lines "code" with
  | [ "bb"; l; m ] ->
      let l = size l and m = size m in
      if 2 * l * m > most_qubits then fail lines "more than %d qubits" most_qubits;
      let a = polynomial lines "a" l m in
      let b = polynomial lines "b" l m in
      V.Bb (unary l, unary m, a, b)
  | [ "css"; n ] ->
      let hx, hz = two_matrices (size n) "hx" "hz" in
      V.Css (unary (size n), hx, hz)
  | [ "classical"; n ] -> V.Classical (unary (size n), matrix lines "h" (size n))
  | [ "observables"; n ] ->
      let h, obs = two_matrices (size n) "h" "obs" in
      V.Observables (unary (size n), h, obs)
  | _ -> fail lines "expected 'bb L M', 'css N', 'classical N' or 'observables N'"

let read lines =
  if record lines "qdcert" <> [ "1" ] then fail lines "only version 1 of the format is known";
  let the_code = code lines in
  let the_quantity = choice lines quantities (single lines "quantity") in
  let n = value lines "n" 1 most_qubits in
  let stated_k = unary (value lines "k" 0 n) in
  let lower = unary (value lines "lower" 1 (n + 2)) in
  let upper = match single lines "upper" with "none" -> None | w -> Some (unary (number lines 1 n w)) in
  V.{ the_code; the_quantity; stated_n = unary n; stated_k; lower; upper }

let describe_code code =
  let term (i, j) = Printf.sprintf "x^%d*y^%d" (of_unary i) (of_unary j) in
  let sum terms = String.concat "+" (List.map term terms) in
  match code with
  | V.Bb (l, m, a, b) -> Printf.sprintf "bb l=%d m=%d a=%s b=%s" (of_unary l) (of_unary m) (sum a) (sum b)
  | V.Css _ -> "css"
  | V.Classical _ -> "classical"
  | V.Observables _ -> "observables"

let describe (s : V.statement) =
  Printf.sprintf "n=%d k=%d quantity=%s lower=%d upper=%s code=%s" (of_unary s.stated_n) (of_unary s.stated_k)
    (fst (List.find (fun (_, q) -> q = s.the_quantity) quantities))
    (of_unary s.lower)
    (match s.upper with Some w -> string_of_int (of_unary w) | None -> "none")
    (describe_code s.the_code)
