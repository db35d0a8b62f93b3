class A { f(n : Int) : Int { n }; };
class B inherits A { f() : Int { 0 }; };  -- error: `A.f`, but has 0 formals instead of 1
class Main { main() : Int { 0 }; };
