-- `not` is looser than a comparison, `isvoid` tighter, and dispatch tightest (11.1).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    yes(not 1 = 2);                          -- out: true
    yes(not not 2 <= 1);                     -- out: false
    let v : Object in yes(isvoid v = true);  -- out: true
    yes(isvoid self.copy());                 -- out: false
    yes(isvoid ~1);                          -- out: false
    say(~"abc".length());                    -- out: -3
    line(new Main@Object.type_name());       -- out: Main
  }};
};
