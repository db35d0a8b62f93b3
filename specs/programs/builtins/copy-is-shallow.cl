-- A copy has its own attributes, which refer to the same objects (8.1).
class Cell { n : Int; inc() : Int { n <- n + 1 }; };
class Holder inherits Cell { shared : Cell <- new Cell; shared() : Cell { shared }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let a : Holder <- new Holder, b : Holder in {
      a.inc();
      b <- a.copy();
      say(b.inc());           -- out: 2
      say(a.inc());           -- out: 2
      a.shared().inc();
      say(b.shared().inc());  -- out: 2
    };
  }};
};
