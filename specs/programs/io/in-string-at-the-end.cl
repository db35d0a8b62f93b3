-- The last line needs no newline, and after it in_string gives "" for ever.
class Main inherits IO {
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    -- in-part: last
    show(in_string());  -- out: [last]
    show(in_string());  -- out: []
    show(in_string());  -- out: []
  }};
};
