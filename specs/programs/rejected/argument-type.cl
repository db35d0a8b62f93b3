class Main inherits IO {
  main() : Object {{
    out_string(1);  -- error: `String`, but this argument has type `Int` [Dispatch]
    self@IO.out_int("a");  -- error: `Int`, but this argument has type `String` [StaticDispatch]
  }};
};
-- help: print an `Int` with `out_int`
