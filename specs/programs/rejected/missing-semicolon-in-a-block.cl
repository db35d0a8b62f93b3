class Main inherits IO {
  main() : Object {{
    out_int(1)
    out_int(2);  -- error: expected `;` after the expression
  }};
};
-- help: add `;` here
