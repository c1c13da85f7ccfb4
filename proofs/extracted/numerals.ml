(* Between OCaml's integers and Coq's. *)

open Verified

let rec positive x = if x = 1 then XH else if x mod 2 = 0 then XO (positive (x / 2)) else XI (positive (x / 2))
let binary x = if x = 0 then N0 else Npos (positive x)
let signed x = if x = 0 then Z0 else if x > 0 then Zpos (positive x) else Zneg (positive (-x))
let rec unary x = if x = 0 then O else S (unary (x - 1))
let rec of_unary = function O -> 0 | S x -> 1 + of_unary x
