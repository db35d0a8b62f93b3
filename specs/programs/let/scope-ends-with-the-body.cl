-- Assigning an inner variable leaves the one that it hides alone.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let x : Int <- 1, y : Int <- 2 in {
      let x : Int <- 10 in { x <- x + 1; y <- x; };
      say(x);  -- out: 1
      say(y);  -- out: 11
    };
  }};
};
