-- A program may be in several files, which use one another's classes (2).
-- with: parts/shapes.cl
class Shape { area() : Int { 0 }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let s : Shape <- (new Square).of_side(7) in say(s.area());  -- out: 49
  }};
};
