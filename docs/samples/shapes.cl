class Shape {
  area() : Int { 0 };
};
class Square inherits Shape {
  side : Int;                                  -- an attribute; it starts as 0
  init(s : Int) : SELF_TYPE {{ side <- s; self; }};
  area() : Int { side * side };                -- overrides the method of Shape
};
class Main inherits IO {
  main() : Object {
    let shape : Shape <- (new Square).init(3) in
      out_string("area: ").out_int(shape.area()).out_string("\n")
  };
};
