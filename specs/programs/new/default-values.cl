-- Attributes without initializers are 0, "", false or void (5.1).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };
  n : Int;
  s : String;
  b : Bool;
  any : Object;
  io : IO;

  main() : Object {{
    say(n).show(s).yes(b);
    -- out: 0
    -- out: []
    -- out: false
    yes(isvoid any).yes(isvoid io);
    -- out: true
    -- out: true
  }};
};
