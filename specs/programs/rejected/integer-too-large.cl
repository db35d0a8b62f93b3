class Main inherits IO {
  main() : Object {{
    2147483647;
    ~2147483648;  -- error: above the largest, 2147483647
  }};
};
-- help: `~2147483647 - 1`
