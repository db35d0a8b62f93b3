-- Identities of the unbounded integers do not hold once a result wraps.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  grows(x : Int) : Bool { x < x + 1 };
  double_and_halve(x : Int) : Int { x * 2 / 2 };
  negation_is_positive(x : Int) : Bool { 0 < ~x };

  main() : Object {{
    yes(grows(2147483647));                      -- out: false
    say(double_and_halve(1073741824));           -- out: -1073741824
    yes(negation_is_positive(~2147483647 - 1));  -- out: false
    yes(2147483647 + 2147483647 + 2 = 0);        -- out: true
  }};
};
