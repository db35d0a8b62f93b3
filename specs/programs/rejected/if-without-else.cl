class Main inherits IO {
  main() : Object {{
    if true then 1 fi;  -- error: expected `else`, but found `fi`
  }};
};
-- help: every `if` has an `else`
