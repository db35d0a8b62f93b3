class Main inherits IO {
  main() : Object {{
    out_string("one
    two");
  }};
};
-- error at 3:16: this string is never closed
-- help: write a line break in it as
