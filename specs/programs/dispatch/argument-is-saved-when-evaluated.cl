-- An argument keeps its value when a later argument, or the receiver, assigns its variable.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  field : Int <- 1;
  bump() : Int { field <- field + 1 };
  digits(a : Int, b : Int, c : Int) : Int { a * 100 + b * 10 + c };

  main() : Object {{
    let x : Int <- 1 in say(digits(x, x <- 2, x));  -- out: 122
    say(digits(field, bump(), field));              -- out: 122
    let x : Int <- 1 in { x <- 9; self; }.say(x);   -- out: 1
  }};
};
