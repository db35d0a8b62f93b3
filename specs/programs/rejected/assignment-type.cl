class Main inherits IO {
  main() : Object {{
    let n : Int in n <- "one";
  }};
};
-- error at 3:22: `Int`, but is assigned a value of type `String` [ASSIGN]
