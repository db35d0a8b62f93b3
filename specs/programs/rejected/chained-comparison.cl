class Main inherits IO {
  main() : Object {{
    1 < 2 < 3;
  }};
};
-- error at 3:11: comparisons do not chain
