-- out_string rewrites the text of one call, wherever that text came from.
-- dialect: virginia

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    let backslash : String <- "\n".substr(0, 1) in {
      out_string(backslash).line("t");  -- out: \\t
      show(backslash.concat("t"));      -- out: [\x09]
    };
    -- in: a\\tb
    show(in_string());                  -- out: [a\x09b]
  }};
};
