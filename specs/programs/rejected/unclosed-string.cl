class Main inherits IO {
  main() : Object {{
    out_string("hello);
    out_string("fine");
  }};
};
-- error at 3:16: this string is never closed
