-- Division fails at the operator, after both operands have run.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    say(trace(1)
        /  -- runtime error: division by zero
        trace(0));
  }};
};
-- out-part: 1 0\x20
