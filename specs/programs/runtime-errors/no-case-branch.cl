-- A branch for a child does not match the parent; the error names the dynamic class.
class Parent {};
class Child inherits Parent {};

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let x : Object <- new Parent in
      case x of  -- runtime error: no case branch for class Parent
        c : Child => line("child");
        n : Int => line("int");
      esac;
  }};
};
