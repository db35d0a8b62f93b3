-- The subject is evaluated once, however many branches are tried.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    say(case trace(4) of s : String => 0; b : Bool => 0; n : Int => n + n; esac);  -- out: 4 8
  }};
};
