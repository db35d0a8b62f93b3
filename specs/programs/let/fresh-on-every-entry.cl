-- A variable starts from its default each time that its `let` is entered.
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    let i : Int in while i < 2 loop
      let n : Int, s : String, any : Object in {
        out_int(n).out_string(s).yes(isvoid any);
        n <- 7; s <- "stale"; any <- self;
        i <- i + 1;
      }
    pool;
  }};
};
-- out: 0true
-- out: 0true
