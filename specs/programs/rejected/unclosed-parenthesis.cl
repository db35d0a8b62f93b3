class Main inherits IO {
  main() : Object {{
    out_int((1 + 2);  -- error: expected `,` or `)`, but found `;`
  }};
};
