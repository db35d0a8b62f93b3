class Main inherits IO {
  main() : Object {{
    1 + "one";
    2 * ;  -- error: expected an expression
    (3 4);  -- error: expected `)`, but found `4`
  }};
};
