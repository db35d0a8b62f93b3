-- A substring may not reach beyond the last character.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("abc".substr(2, 1));  -- out: c
    line("abc".substr(2, 2));  -- runtime error: substring out of range
  }};
};
