class A { f() : A { self }; };
class B inherits A {
  f() : B { self };  -- error: returns `B` instead of `A`
  copy() : B { self };  -- error: returns `B` instead of `SELF_TYPE`
};
class Main { main() : Int { 0 }; };
