-- A parent's initializer calls the child's override, which sees the child's defaults.
class Parent {
  seen : String <- describe();
  describe() : String { "parent" };
  seen() : String { seen };
};
class Child inherits Parent {
  name : String <- "set";
  describe() : String { type_name().concat(":").concat(name) };
};

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let c : Child <- new Child in {
      line(c.seen());      -- out: Child:
      line(c.describe());  -- out: Child:set
    };
  }};
};
