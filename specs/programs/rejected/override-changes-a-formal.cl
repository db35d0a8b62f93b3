class A { f(n : Int) : Int { n }; };
class B inherits A { f(n : Object) : Int { 0 }; };  -- error: type `Object` instead of `Int`
class Main { main() : Int { 0 }; };
