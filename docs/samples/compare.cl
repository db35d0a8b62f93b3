class Point { same(other : SELF_TYPE) : Bool { true }; };
class Pixel inherits Point {
  colour() : Int { 0 };
  same(other : SELF_TYPE) : Bool { colour() = other.colour() };
};
