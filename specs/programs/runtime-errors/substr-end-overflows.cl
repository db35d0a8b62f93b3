-- The range is checked rightly when position + length does not fit in an Int.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("abc".substr(1, 2147483647));  -- runtime error: substring out of range
  }};
};
