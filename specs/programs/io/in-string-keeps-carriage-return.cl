-- Only a newline ends a line of input.
class Main inherits IO {
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    -- in: a\x0db\x0d
    show(in_string());  -- warning: carriage return -- out: [a\x0db\x0d]
  }};
};
