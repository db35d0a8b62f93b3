-- Other objects are equal only to themselves, whatever their static types (7.12).
class A {};
class B {};

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    let a : A <- new A, alias : Object <- a in {
      yes(a = alias);                -- out: true
      yes(a = new A);                -- out: false
      yes(a = a.copy());             -- out: false
      yes(a = new B);                -- out: false
      yes(self = a);                 -- out: false
      yes(new Object = new Object);  -- out: false
    };
  }};
};
