-- abort ends the run, and what was printed is not lost (8.1).
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    out_string("last words");
    abort();  -- runtime error: abort called from class Main
    line("not reached");
  }};
};
-- out-part: last words
