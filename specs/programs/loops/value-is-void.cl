-- A loop's value is void, whether or not its body ran (7.6).
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    yes(isvoid while false loop 1 pool);  -- out: true
    let go : Bool <- true, result : Object <- self in {
      result <- while go loop { go <- false; self; } pool;
      yes(isvoid result);                 -- out: true
    };
  }};
};
