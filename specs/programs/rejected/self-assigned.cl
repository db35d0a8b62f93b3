class Main inherits IO {
  main() : Object {{
    self <- new Main;  -- error: `self` cannot be assigned to [ASSIGN]
  }};
};
