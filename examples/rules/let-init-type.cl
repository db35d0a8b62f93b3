-- Rejected: `a` is taken to be a Bird.
class Animal { legs() : Int { 4 }; };
class Bird inherits Animal { wings() : Int { 2 }; };
class Main inherits IO {
  main() : Object {
    let a : Animal <- new Bird in a <- new Animal
  };
};
