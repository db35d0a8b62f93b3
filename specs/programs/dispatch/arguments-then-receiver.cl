-- Arguments are evaluated from left to right, and the receiver last [Dispatch]
-- [StaticDispatch].
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};
  digits(a : Int, b : Int, c : Int) : Int { a * 100 + b * 10 + c };

  main() : Object {{
    say({ trace(4); self; }.digits(trace(1), trace(2), trace(3)));  -- out: 1 2 3 4 123
    say({ trace(4); self; }@Main.digits(trace(1), trace(2), trace(3)));  -- out: 1 2 3 4 123
    line({ trace(3); "abcd"; }.substr(trace(1), trace(2)));         -- out: 1 2 3 bc
  }};
};
