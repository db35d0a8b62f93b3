-- in_int reads every Int, and gives 0 for what is out of range.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    -- in: 2147483647
    say(in_int());  -- out: 2147483647
    -- in: -2147483648
    say(in_int());  -- out: -2147483648
    -- in: 2147483648
    say(in_int());  -- out: 0
    -- in: -2147483649
    say(in_int());  -- out: 0
    -- in: 4294967297
    say(in_int());  -- out: 0
    -- in: 18446744073709551617
    say(in_int());  -- out: 0
    -- in: 0000000000000000000000042
    say(in_int());  -- out: 42
  }};
};
