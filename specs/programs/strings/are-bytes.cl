-- Text outside ASCII is kept, and measured in bytes.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    line("café");            -- out: caf\xc3\xa9
    say("café".length());    -- out: 5
    show("é".substr(1, 1));  -- out: [\xa9]
    yes("é" = "è");         -- out: false
    line("“quoted”");     -- out: \xe2\x80\x9cquoted\xe2\x80\x9d
  }};
};
