-- The type of a case is the join of all its branches (7.9).
class Shape { sides() : Int { 0 }; };
class Triangle inherits Shape { sides() : Int { 3 }; };
class Rectangle inherits Shape { sides() : Int { 4 }; };
class Square inherits Rectangle {};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  make(x : Object) : Shape {
    case x of n : Int => new Square; b : Bool => new Rectangle; s : String => new Triangle; esac
  };

  main() : Object {{
    say(make(0).sides() * 10 + make("").sides());  -- out: 43
  }};
};
