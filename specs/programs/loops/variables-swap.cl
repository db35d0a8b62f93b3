-- Variables that exchange values on each pass keep them apart, and so does the last pass.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let a : Int <- 1, b : Int <- 2, i : Int, previous : Int in {
      while i < 5 loop {
        let t : Int <- a in { a <- b; b <- t; };
        previous <- i;
        i <- i + 1;
      } pool;
      say(a * 10 + b);         -- out: 21
      say(previous * 10 + i);  -- out: 45
    };
  }};
};
