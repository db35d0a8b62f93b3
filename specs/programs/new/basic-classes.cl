-- A new Int, String or Bool is the default of its class, and is not void.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    say(new Int + 1);                                            -- out: 1
    show((new String).concat("x"));                              -- out: [x]
    yes(new Bool);                                               -- out: false
    yes(new String = "");                                        -- out: true
    yes(isvoid new Int);                                         -- out: false
    (new IO).out_string((new Object).type_name().concat("\n"));  -- out: Object
  }};
};
