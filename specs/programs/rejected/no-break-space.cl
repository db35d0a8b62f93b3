class Main inherits IO {
  main() : Object {{
    1 + 2;  -- error: no-break space (U+00A0)
  }};
};
-- help: an ordinary space
