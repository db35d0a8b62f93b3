-- Escapes and in_string are those of the manual.
-- dialect: stanford

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    say("\n\q\\".length());  -- out: 3
    show("\\n\q");           -- out: [\\nq]
    -- in: text\x0d
    show(in_string());       -- warning: CRLF -- out: [text\x0d]
  }};
};
