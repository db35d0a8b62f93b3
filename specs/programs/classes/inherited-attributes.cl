-- A child shares its ancestors' attributes, and siblings may reuse a name (3.2).
class Base { a : Int <- 1; a() : Int { a }; };
class Left inherits Base { b : Int <- 2; bump() : Int { a <- a + b }; };
class Right inherits Base { pad : Bool; b : String <- "right"; b() : String { b }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let l : Left <- new Left, r : Right <- new Right in {
      l.bump();
      say(l.a());   -- out: 3
      say(r.a());   -- out: 1
      line(r.b());  -- out: right
    };
  }};
};
