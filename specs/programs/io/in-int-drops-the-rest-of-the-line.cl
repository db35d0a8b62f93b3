-- What follows the integer on its line is discarded (8.2).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    -- in: 1 2 3
    say(in_int());      -- out: 1
    -- in: 4.5e6
    say(in_int());      -- out: 4
    -- in: 0x10
    say(in_int());      -- out: 0
    -- in: text
    show(in_string());  -- out: [text]
  }};
};
