-- This file is not UTF-8: its string and its comment hold Latin-1 and control bytes.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    (* déjà vu  *)
    line("éÿ	.");
  }};
};
-- out: \xe9\xff\x01\x7f\x09.
