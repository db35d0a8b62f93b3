-- Static dispatch picks one method; calls made by that method are dynamic again (7.4).
class A { name() : String { "a" }; greet() : String { name() }; };
class B inherits A {};
class C inherits B {
  name() : String { self@B.name().concat("c") };
  greet() : String { "overridden" };
};

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line((new C)@A.name());   -- out: a
    line((new C)@B.name());   -- out: a
    line((new C)@C.name());   -- out: ac
    line((new C)@A.greet());  -- out: ac
  }};
};
