-- Accepted, and then a Pixel is compared with a Point.
class Point { same(other : SELF_TYPE) : Bool { true }; };
class Pixel inherits Point {
  colour() : Int { 0 };
  same(other : SELF_TYPE) : Bool { colour() = other.colour() };
};
class Main inherits IO {
  main() : Object {
    let p : Point <- new Pixel in p.same(new Point)
  };
};
