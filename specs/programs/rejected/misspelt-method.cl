class Main inherits IO {
  main() : Object {{
    out_strng("a");  -- error: class `Main` has no method `out_strng` [Dispatch]
    self@Object.out_int(1);  -- error: class `Object` has no method `out_int` [StaticDispatch]
  }};
};
-- help: did you mean `out_string`?
