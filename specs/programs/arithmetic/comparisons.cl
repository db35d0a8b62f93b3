-- Comparison is signed, and right where a subtraction would overflow [Comp].
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  max : Int <- 2147483647;
  min : Int <- ~2147483647 - 1;
  compare(a : Int, b : Int) : SELF_TYPE {
    out_string(if a < b then "<" else "." fi).out_string(if a = b then "=" else "." fi).yes(a <= b)
  };

  main() : Object {{
    compare(1, 2);           -- out: <.true
    compare(2, 2);           -- out: .=true
    compare(3, 2);           -- out: ..false
    compare(~1, 0);          -- out: <.true
    compare(min, max);       -- out: <.true
    compare(max, min);       -- out: ..false
    compare(min, 1);         -- out: <.true
    yes(max <= 2147483647);  -- out: true
  }};
};
