-- Errors in a loop's body do not happen ahead of the loop.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let zero : Int, nobody : IO, i : Int in {
      while i < zero loop { i <- 1 / zero; nobody.out_int(i); "".substr(1, 1); } pool;
      say(i);  -- out: 0
    };
  }};
};
