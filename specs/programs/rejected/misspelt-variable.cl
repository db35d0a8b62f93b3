class Main inherits IO {
  main() : Object {{
    let count : Int in cuont + 1;  -- error: `cuont` is not declared [Var]
    total <- 1;  -- error: `total` is not declared [ASSIGN]
  }};
};
-- help: did you mean `count`?
