class A { };
class A { f() : Int { 0 }; };  -- error: class `A` is defined twice
class B { g() : Int { (new A).f() }; };
class Main { main() : Int { 0 }; };
-- note: the first definition is here
