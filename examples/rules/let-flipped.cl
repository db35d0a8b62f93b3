-- Accepted, and then an Animal stands where a Bird is expected.
class Animal { legs() : Int { 4 }; };
class Bird inherits Animal { wings() : Int { 2 }; };
class Main inherits IO {
  main() : Object {
    let b : Bird <- new Animal in out_int(b.wings())
  };
};
