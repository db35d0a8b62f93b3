-- A line that holds NUL is consumed whole, and read as "".
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    -- in: before\x00after
    say(in_string().length());  -- out: 0
    -- in: next
    show(in_string());          -- out: [next]
  }};
};
