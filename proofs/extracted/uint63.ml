(* The machine operations of the untrusted diffusion recipe. Extraction fixes this module's name. *)

let of_int (x : int) = x
let equal (x : int) y = x = y
let less (x : int) y = x < y
let get (values : int array) i = values.(i)

let set (values : int array) i x =
  values.(i) <- x;
  values
