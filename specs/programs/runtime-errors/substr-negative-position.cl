-- A position below 0 is out of range.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("abc".substr(~1, 2));  -- runtime error: substring out of range
  }};
};
