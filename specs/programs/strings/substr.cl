-- Positions start at 0, and an empty substring may start at the very end (8.4).
class Main inherits IO {
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    show("hello".substr(0, 5));               -- out: [hello]
    show("hello".substr(0, 1));               -- out: [h]
    show("hello".substr(4, 1));               -- out: [o]
    show("hello".substr(1, 3).substr(1, 2));  -- out: [ll]
    show("hello".substr(5, 0));               -- out: []
    show("".substr(0, 0));                    -- out: []
  }};
};
