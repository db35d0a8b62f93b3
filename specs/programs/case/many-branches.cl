-- Each class finds its branch among many: its own, its parent's, or that of Object [Case].
class A {};
class B {};
class C {};
class C1 inherits C {};
class C2 inherits C {};
class D {};
class E {};
class F {};

class Main inherits IO {
  show(x : Object) : SELF_TYPE {
    out_string(
      case x of
        f : F => "f"; a : A => "a"; c : C => "c"; b : B => "b"; c2 : C2 => "2"; e : E => "e";
        i : Int => "i"; o : Object => "-";
      esac)
  };

  main() : Object {{
    show(new A).show(new B).show(new C).show(new C1).show(new C2);    -- out-part: abcc2
    show(new D).show(new E).show(new F).show(self).show(new Object);  -- out-part: -ef--
    show(1).show("1").show(true).show(new IO).out_string("\n");       -- out: i---
  }};
};
