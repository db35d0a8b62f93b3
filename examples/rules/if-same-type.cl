-- Rejected, although every Bird is an Animal.
class Animal { legs() : Int { 4 }; };
class Bird inherits Animal { wings() : Int { 2 }; };
class Main inherits IO {
  main() : Object {
    out_int(if true then new Bird else new Animal fi.legs())
  };
};
