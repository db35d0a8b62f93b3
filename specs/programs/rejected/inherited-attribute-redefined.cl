class A { n : Int; };
class B inherits A { };
class C inherits B { n : Int; };  -- error: attribute `n` is inherited from `A`
class Main { main() : Int { 0 }; };
