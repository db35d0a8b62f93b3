class A {  -- error: this `{` is never closed by `}`
  n : Int;
class Main { main() : Int { 0 }; };
