class Main inherits IO {
  main() : Object {{
    let n : Int in { n = 1; n; };  -- warning: `=` compares, and its result is not used
    not 0;  -- error: [Not]
  }};
};
-- help: to assign, write `n <- …`
