-- The methods of Object need a receiver too, even when the result is dropped.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    while false loop 0 pool.type_name();  -- runtime error: dispatch on void
    line("not reached");
  }};
};
