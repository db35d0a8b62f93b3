class A {
  self : Int;  -- error: `self` cannot be the name of an attribute
  f(self : Int) : Int { 0 };  -- error: `self` cannot be the name of a formal
  g() : Int { let self : Int in 0 };  -- error: a `let` variable
  h() : Int { case 1 of self : Int => 0; esac };  -- error: a branch's variable
};
class Main { main() : Int { 0 }; };
