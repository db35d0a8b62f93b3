-- Each binary operator evaluates its left operand, then its right (7.12).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    say(trace(1) + trace(2) * trace(3));  -- out: 1 2 3 7
    say(trace(8) / trace(4) - trace(2));  -- out: 8 4 2 0
    yes(trace(2) < trace(1));             -- out: 2 1 false
    yes(trace(1) <= trace(2));            -- out: 1 2 true
    yes(trace(3) = trace(4));             -- out: 3 4 false
    say(0 * trace(5) + trace(6) * 0);     -- out: 5 6 0
  }};
};
