-- Variables without initializers are 0, "", false or void [Let-No-Init].
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    let n : Int in say(n);                -- out: 0
    let s : String in show(s);            -- out: []
    let b : Bool in yes(b);               -- out: false
    let any : Object in yes(isvoid any);  -- out: true
    let m : Main in yes(isvoid m);        -- out: true
  }};
};
