-- An override replaces the method of its name, wherever it stands in the text.
class A { f() : Int { 1 }; g() : Int { 2 }; h(x : Int, y : Int) : Int { x - y }; };
class B inherits A { k() : Int { 9 }; h(y : Int, x : Int) : Int { x - y }; f() : Int { 4 }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let a : A <- new B in say(a.f() * 100 + a.g() * 10 + a.h(1, 6));  -- out: 425
  }};
};
