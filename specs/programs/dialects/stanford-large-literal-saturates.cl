-- A constant above the greatest Int becomes the greatest Int.
-- dialect: stanford

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(2147483648);               -- out: 2147483647
    say(99999999999999999999999);  -- out: 2147483647
  }};
};
