-- The variables of neighbouring lets do not disturb values already computed.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  digits(a : Int, b : Int, c : Int) : Int { a * 100 + b * 10 + c };

  main() : Object {{
    say((let a : Int <- 7 in a) - (let b : Int <- 2 in b));  -- out: 5
    say(digits(let a : Int <- 1 in a, let b : Int <- 2 in b, let c : Int in c));  -- out: 120
    let a : Int <- (let b : Int <- 3, c : Int <- 4 in b * c), d : Int <- 1 in say(a + d);  -- out: 13
  }};
};
