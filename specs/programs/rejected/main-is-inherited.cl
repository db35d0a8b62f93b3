class A { main() : Int { 0 }; };
class Main inherits A { };  -- error: must define `main` itself
