-- out_string and out_int add nothing to their argument, and return the receiver (8.2).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    yes(out_string("a") = self);                       -- out: atrue
    yes(out_int(1) = self);                            -- out: 1true
    out_string("").out_int(2).out_string("b").say(3);  -- out: 2b3
  }};
};
