-- Prints 123.
class Main inherits IO {
  main() : Object {
    let i : Int in do out_int(i <- i + 1) until 3 <= i
  };
};
