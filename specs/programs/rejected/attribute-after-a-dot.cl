class Main inherits IO {
  main() : Object {{
    self.size;  -- error: expected `(`, but found `;`
  }};
};
-- help: only methods follow a dot
