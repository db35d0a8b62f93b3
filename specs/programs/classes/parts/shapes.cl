-- Its parent is defined in the file that asks for this one.
class Square inherits Shape {
  side : Int;
  of_side(n : Int) : SELF_TYPE {{ side <- n; self; }};
  area() : Int { side * side };
};
