-- In a chain, each call is the receiver of the next, so the last argument is evaluated
-- first.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    out_int(trace(1)).out_int(trace(2)).say(trace(3));  -- out: 3 2 1 123
  }};
};
