-- The last integer needs no newline, and after it in_int gives 0.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    -- in-part: 31
    say(in_int());      -- out: 31
    say(in_int());      -- out: 0
    show(in_string());  -- out: []
  }};
};
