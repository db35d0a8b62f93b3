-- out_int prints decimal digits, after a minus sign if need be.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(0);                -- out: 0
    say(~0);               -- out: 0
    say(~1);               -- out: -1
    say(10);               -- out: 10
    say(1000000000);       -- out: 1000000000
    say(2147483647);       -- out: 2147483647
    say(~2147483647 - 1);  -- out: -2147483648
  }};
};
