class A {
  f() : Int { 0 };
  f(n : Int) : Int { n };  -- error: method `f` is defined twice in class `A`
};
class Main { main() : Int { 0 }; };
