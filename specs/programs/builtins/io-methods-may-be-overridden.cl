-- Overriding one method of IO changes none of the others.
class Quoter inherits IO {
  out_string(s : String) : SELF_TYPE { self@IO.out_string("<".concat(s).concat(">")) };
  in_int() : Int { 42 };
};

class Main {
  io : IO <- new Quoter;
  main() : Object { io.out_string("a").out_int(io.in_int())@IO.out_string("\n") };
};
-- out: <a>42
