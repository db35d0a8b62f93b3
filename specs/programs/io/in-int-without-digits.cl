-- A line that starts with no integer is consumed, and read as 0.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    -- in: none 5
    say(in_int());  -- out: 0
    -- in: - 5
    say(in_int());  -- out: 0
    -- in: +-5
    say(in_int());  -- out: 0
    -- in: -
    say(in_int());  -- out: 0
    -- in: 6
    say(in_int());  -- out: 6
  }};
};
