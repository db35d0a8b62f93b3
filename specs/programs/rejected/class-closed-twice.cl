class A { }};  -- error: expected `;` after the class, but found `}`
class Main { main() : Int { 0 }; };
