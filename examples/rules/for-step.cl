-- Prints `10 7 4 1 `.
class Main inherits IO {
  main() : Object {
    for i <- 10 to 0 by ~3 do out_int(i).out_string(" ") rof
  };
};
