class Main inherits IO {
  main() : Object {{
    let x : Int <- x in x;  -- error: `x` is not declared [Var]
    case 1 of y : Int => y; z : Object => y; esac;  -- error: `y` is not declared [Var]
  }};
};
