-- Each `new` has its own attributes; assignment shares the object.
class Cell { n : Int; inc() : Int { n <- n + 1 }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let a : Cell <- new Cell, b : Cell <- new Cell, alias : Cell <- a in {
      a.inc();
      say(b.inc());           -- out: 1
      say(alias.inc());       -- out: 2
      say((new Cell).inc());  -- out: 1
    };
  }};
};
