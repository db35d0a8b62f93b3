class Main inherits IO {
  main() : Object {{
    "abc".substr(1);  -- error: takes 2 arguments, but is given 1 [Dispatch]
    self@IO.in_int(1);  -- error: takes 0 arguments, but is given 1 [StaticDispatch]
  }};
};
