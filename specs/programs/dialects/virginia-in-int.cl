-- in_int reads one line, and gives 0 for what is out of range.
-- dialect: virginia

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    -- in:
    say(in_int());  -- out: 0
    -- in: \x20 -12 apples
    say(in_int());  -- out: -12
    -- in: 2147483648
    say(in_int());  -- out: 0
  }};
};
