class A inherits Int { };  -- error: no class can inherit from `Int`
class B inherits String { };  -- error: no class can inherit from `String`
class C inherits Bool { };  -- error: no class can inherit from `Bool`
class Main { main() : Int { 0 }; };
