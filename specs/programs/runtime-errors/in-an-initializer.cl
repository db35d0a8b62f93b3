-- An error in an inherited initializer is reported there, before main starts.
class Base inherits IO {
  greeting : Object <- out_string("initializing\n");  -- out: initializing
  share : Int <- 100 / parts;                         -- runtime error: division by zero
  parts : Int <- 4;
};

class Main inherits Base {
  main() : Object { out_string("not reached\n") };
};
