-- Division rounds towards zero, also by a constant power of two.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  divide(a : Int, b : Int) : Int { a / b };
  quarter(a : Int) : Int { a / 4 };

  main() : Object {{
    say(7 / 2);                     -- out: 3
    say(~7 / 2);                    -- out: -3
    say(divide(7, ~2));             -- out: -3
    say(divide(~7, ~2));            -- out: 3
    say(divide(0, ~5));             -- out: 0
    say(quarter(~1));               -- out: 0
    say(quarter(~7));               -- out: -1
    say(quarter(~2147483647 - 1));  -- out: -536870912
  }};
};
