-- The method comes from the receiver's class, also in a call from inherited code (7.4).
class A { name() : String { "a" }; greet() : String { "I am ".concat(name()) }; };
class B inherits A { name() : String { "b" }; };
class C inherits B {};
class D inherits C { name() : String { "d" }; };

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let x : A <- new A in {
      line(x.greet());  -- out: I am a
      x <- new C;
      line(x.greet());  -- out: I am b
      x <- new D;
      line(x.greet());  -- out: I am d
    };
  }};
};
