class Main inherits IO {
  main() : Object {{
    (new Object)@IO.in_int();  -- error: `Object`, which does not conform to `IO` [StaticDispatch]
  }};
};
