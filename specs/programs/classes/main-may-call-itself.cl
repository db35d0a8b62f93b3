-- main is a method like any other.
class Main inherits IO {
  n : Int;
  main() : SELF_TYPE {
    if n = 3 then out_string("\n") else out_int(n <- n + 1).main() fi
  };
};
-- out: 123
