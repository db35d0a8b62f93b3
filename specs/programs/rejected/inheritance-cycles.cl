class A inherits B { };  -- error: cycle: A inherits B inherits A
class B inherits A { };
class C inherits C { };  -- error: cycle: C inherits C
class D inherits A { };
class Main { main() : Int { 0 }; };
