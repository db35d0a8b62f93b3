class Main inherits IO {
  main() : Object {{
    ghost(  -- error: no method `ghost` [Dispatch]
      1 + true,  -- error: type `Bool`, not `Int` [Arith]
      not 0);  -- error: type `Int`, not `Bool` [Not]
  }};
};
