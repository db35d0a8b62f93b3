-- The type of a conditional is the closest common ancestor of its branches [If].
class Shape { sides() : Int { 0 }; };
class Triangle inherits Shape { sides() : Int { 3 }; };
class Rectangle inherits Shape { sides() : Int { 4 }; };
class Square inherits Rectangle {};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(if true then new Triangle else new Square fi.sides());  -- out: 3
    let r : Rectangle <- if true then new Square else new Rectangle fi in say(r.sides());  -- out: 4
  }};
};
