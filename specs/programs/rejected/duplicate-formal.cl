class A { f(n : Int, n : Int) : Int { n }; };  -- error: `f` has two formals named `n`
class Main { main() : Int { 0 }; };
