-- in_int skips white space, empty lines too, and takes a sign (8.2).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    -- in: \x20\x09 12
    say(in_int());  -- out: 12
    -- in:
    -- in: \x20\x0d
    -- in: -5\x0d
    say(in_int());  -- out: -5
    -- in: +007
    say(in_int());  -- out: 7
  }};
};
