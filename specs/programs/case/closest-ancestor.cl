-- The branch of the closest ancestor is taken, whatever the order of the text [Case].
class D inherits C {};
class C inherits B {};
class B inherits A {};
class A {};
class Sibling inherits A {};

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  pick(x : Object) : String {
    case x of o : Object => "Object"; a : A => "A"; d : D => "D"; b : B => "B"; esac
  };

  main() : Object {{
    line(pick(new A));        -- out: A
    line(pick(new B));        -- out: B
    line(pick(new C));        -- out: B
    line(pick(new D));        -- out: D
    line(pick(new Sibling));  -- out: A
    line(pick(self));         -- out: Object
  }};
};
