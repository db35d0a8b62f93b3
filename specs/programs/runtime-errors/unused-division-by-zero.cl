-- A constant division by zero fails when it is reached, though its value is dropped.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("before");  -- out: before
    0 * (0 / 0);     -- runtime error: division by zero
    line("not reached");
  }};
};
