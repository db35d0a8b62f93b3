-- Int is 32-bit two's complement, for constants and variables alike [Arith] [Neg].
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  max : Int <- 2147483647;
  min : Int <- ~2147483647 - 1;
  times(a : Int, b : Int) : Int { a * b };

  main() : Object {{
    say(2147483647 + 1);       -- out: -2147483648
    say(max + 1);              -- out: -2147483648
    say(~2147483647 - 2);      -- out: 2147483647
    say(min - 1);              -- out: 2147483647
    say(46341 * 46341);        -- out: -2147479015
    say(times(46341, 46341));  -- out: -2147479015
    say(times(65536, 65536));  -- out: 0
    say(times(max, max));      -- out: 1
    say(~(~2147483647 - 1));   -- out: -2147483648
    say(~min);                 -- out: -2147483648
  }};
};
