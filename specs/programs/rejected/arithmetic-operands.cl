class Main inherits IO {
  main() : Object {{
    1 * true;
    "a" + "b";  -- error: left operand of `+` has type `String`, not `Int` [Arith]
  }};
};
-- error at 3:7: right operand of `*` has type `Bool`, not `Int` [Arith]
-- help: `a.concat(b)`
