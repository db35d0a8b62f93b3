class Main inherits IO {
  main() : Object {{ out_int(1) };  -- error: expected `;` after the expression
};
