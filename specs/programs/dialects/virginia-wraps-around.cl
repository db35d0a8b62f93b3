-- Arithmetic is that of the manual.
-- dialect: virginia

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(2147483647 + 1);          -- out: -2147483648
    say((~2147483647 - 1) / ~1);  -- out: -2147483648
    say(~7 / 2);                  -- out: -3
  }};
};
