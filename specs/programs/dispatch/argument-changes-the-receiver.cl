-- The receiver's variable is read after the arguments have run.
class A { name(ignored : Object) : String { "a" }; };
class B inherits A { name(ignored : Object) : String { "b" }; };

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let x : A <- new A in line(x.name(x <- new B));         -- out: b
    let x : A in line(x.name(x <- new A));                  -- out: a
    let s : String <- "old" in line(s.concat(s <- "new"));  -- out: newnew
  }};
};
