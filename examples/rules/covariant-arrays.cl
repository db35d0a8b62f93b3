-- Accepted, and then an array of Birds holds an Animal.
class Animal { legs() : Int { 4 }; };
class Bird inherits Animal { wings() : Int { 2 }; };
class Main inherits IO {
  main() : Object {
    let birds : Array[Bird] <- array[1] of Bird, animals : Array[Animal] <- birds in {
      animals[0] <- new Animal;
      out_int(birds[0].wings());
    }
  };
};
