-- Prints `1 4 9 16 `.
class Main inherits IO {
  main() : Object {
    for i <- 1 to 4 do out_int(i * i).out_string(" ") rof
  };
};
