-- in_string gives a line as it is, without the newline (8.2).
class Main inherits IO {
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    -- in: \x20 two words\x20
    show(in_string());  -- out: [  two words ]
    -- in:
    show(in_string());  -- out: []
    -- in: a\\nb\x09"\xff
    show(in_string());  -- out: [a\\nb\x09"\xff]
  }};
};
