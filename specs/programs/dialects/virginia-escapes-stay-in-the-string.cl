-- Both characters of an escape are in the string; out_string rewrites those for newline and
-- tab only.
-- dialect: virginia

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    say("\n".length());       -- out: 2
    show("a\tb");             -- out: [a\x09b]
    show("\b\q\"");           -- out: [\\b\\q\\"]
    show("\n".substr(1, 1));  -- out: [n]
  }};
};
