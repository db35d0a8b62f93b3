class Main inherits IO {
  main() : Object {{
    out_string("a).out_string("b");
  }};
};
-- error at 3:33: this string is never closed
-- note: may be missing earlier in the line
