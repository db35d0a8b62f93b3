class Main inherits IO {
  main() : Object {{
    whlie true loop 1 pool;  -- error: but found `true`
    if true thne 1 else 2 fi;  -- error: expected `then`, but found `thne`
  }};
};
-- help: did you mean `while`?
-- help: did you mean `then`?
