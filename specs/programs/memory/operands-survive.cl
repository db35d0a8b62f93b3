-- An object that only an unfinished expression holds is not freed: an operand of `=`, an argument,
-- or the receiver of an open call.
class Box {
  n : Int;
  set(i : Int) : Box {{ n <- i; self; }};
  after_garbage() : Int {{ new Box; new Box; n; }};
  sum(a : Box, b : Box) : Int { n + a.after_garbage() + b.after_garbage() };
};
class Main inherits IO {
  fresh() : Box {{ new Box; new Box; }};
  text(s : String) : String { s.concat("-").concat(s) };
  main() : Object {{
    let same : Int, i : Int in {
      while (i <- i + 1) <= 600 loop if new Box = fresh() then same <- same + 1 else 0 fi pool;
      out_int(same).out_string("\n");  -- out: 0
    };
    out_string(if text("a") = text("b") then "equal\n" else "different\n" fi);  -- out: different
    out_int(fresh().set(1).sum(fresh().set(20), fresh().set(300))).out_string("\n");  -- out: 321
  }};
};
