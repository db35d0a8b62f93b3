class SELF_TYPE { };  -- error: cannot be the name of a class
class A inherits SELF_TYPE { };  -- error: cannot be a parent class
class B {
  f(x : SELF_TYPE) : Int { 0 };  -- error: cannot be the type of a formal
  g() : Object { self@SELF_TYPE.copy() };  -- error: static dispatch [StaticDispatch]
  h() : Int { case 1 of x : SELF_TYPE => 0; esac };  -- error: the type of a branch [Case]
};
class Main { main() : Int { 0 }; };
