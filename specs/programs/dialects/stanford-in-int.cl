-- in_int reads one line, and saturates.
-- dialect: stanford

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    -- in:
    say(in_int());  -- out: 0
    -- in: \x20 12 apples
    say(in_int());  -- out: 12
    -- in: 99999999999
    say(in_int());  -- out: 2147483647
    -- in: -99999999999
    say(in_int());  -- out: -2147483648
  }};
};
