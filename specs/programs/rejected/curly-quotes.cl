class Main inherits IO {
  main() : Object {{
    out_string(“hello”);  -- error: curly quote (U+201C)
  }};
};
-- help: straight quotes
