-- The manual's rule would make `first` 1.
class Main inherits IO {
  first : Int <- second + 1;
  second : Int <- 5;
  main() : Object {
    out_int(first)
  };
};
