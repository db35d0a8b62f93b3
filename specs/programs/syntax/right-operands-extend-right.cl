-- `let`, `<-` and `not` may be a right operand, and take all that follows.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    say(2 * let x : Int <- 2 in x * 3 + 1);     -- out: 14
    let x : Int in {
      say(2 * x <- 3 + 4);                      -- out: 14
      say(x);                                   -- out: 7
    };
    yes(true = not 1 < 2);                      -- out: false
    say(~let x : Int <- 1 in x + 2);            -- out: -3
  }};
};
