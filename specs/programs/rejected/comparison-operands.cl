class Main inherits IO {
  main() : Object {{
    "a" < "b";  -- error: left operand of `<` has type `String`, not `Int` [Compare]
    1 <= self;  -- error: right operand of `<=` has type `SELF_TYPE
  }};
};
