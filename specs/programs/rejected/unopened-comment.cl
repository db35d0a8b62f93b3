class Main inherits IO {
  main() : Object {{
    1; *)  -- error: `*)` closes no comment
  }};
};
