-- A static dispatch needs a receiver, even if the method never looks at it.
class A { one() : Int { 1 }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let a : A in say(a@A.one());  -- runtime error: dispatch on void
  }};
};
