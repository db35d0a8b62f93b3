-- True and False are type identifiers, not constants (10.4).
class True {};
class FALSE inherits True {};

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line((new True).type_name());                      -- out: True
    let t : True <- new FALSE in line(t.type_name());  -- out: FALSE
  }};
};
