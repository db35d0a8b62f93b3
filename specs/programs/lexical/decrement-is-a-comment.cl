-- `--` starts a comment, also straight after a variable.
class Main inherits IO {
  n : Int <- 3;
  less() : Int {
    n--; -- warning: subtracts nothing
  };
  main() : Object { out_int(less()) };  -- out-part: 3
};
