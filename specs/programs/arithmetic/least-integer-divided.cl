-- MIN / -1 wraps to MIN, where hardware may trap or give 0.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  min : Int <- ~2147483647 - 1;
  divide(a : Int, b : Int) : Int { a / b };

  main() : Object {{
    say((~2147483647 - 1) / ~1);   -- out: -2147483648
    say(min / ~1);                 -- out: -2147483648
    say(divide(min, ~1));          -- out: -2147483648
    say(divide(min, min));         -- out: 1
    say(divide(2147483647, min));  -- out: 0
    say(divide(5, ~1));            -- out: -5
  }};
};
