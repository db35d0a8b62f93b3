-- A block runs from first to last, and has the last value and type (7.7).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    say({ trace(1); "text"; trace(2); 3; });  -- out: 1 2 3
    say({{{ 4; };};} + (((1))));              -- out: 5
  }};
};
