class Main inherits IO {
  main() : Object {{
    self.size;  -- error: expected `(`, but found `;`
  }};
};
-- help: write `size`
