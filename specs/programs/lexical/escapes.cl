-- Four escapes are special; any other escaped character stands for itself (10.2).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    show("\b\t\f");            -- out: [\x08\x09\x0c]
    show("\a\r\v\0\x41\N");    -- out: [arv0x41N]
    show("\"\\");              -- out: ["\\]
    show("\\n");               -- out: [\\n]
    say("\n\t\\\"".length());  -- out: 4
  }};
};
