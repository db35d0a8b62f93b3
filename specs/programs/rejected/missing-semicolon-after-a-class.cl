class A { }
class Main { main() : Int { 0 }; };  -- error: expected `;` after the class
