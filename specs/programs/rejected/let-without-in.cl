class Main inherits IO {
  main() : Object {{
    let x : Int <- 1;  -- error: expected `,` or `in`, but found `;`
  }};
};
-- help: the scope of a variable follows `in`
