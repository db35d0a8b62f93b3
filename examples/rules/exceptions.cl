-- Prints `5, caught: no division by 0`.
class Main inherits IO {
  divide(a : Int, b : Int) : Int { if b = 0 then throw "no division by 0" else a / b fi };
  main() : Object {
    try {
      out_int(divide(10, 2)).out_string(", ");
      try out_int(1 + divide(1, 0)) catch code : Int => out_string("not this one");
    } catch why : String => out_string("caught: ".concat(why))
  };
};
