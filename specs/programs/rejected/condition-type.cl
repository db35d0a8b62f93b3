class Main inherits IO {
  main() : Object {{
    if 1 then 2 else 3 fi;  -- error: `if` has type `Int`, not `Bool` [If]
    while "a" loop 0 pool;  -- error: `while` has type `String`, not `Bool` [Loop]
  }};
};
