class Main inherits IO {
  main() : Object {{
    case 1 of
      a : Int => a;
      b : Int => b;  -- error: two branches for `Int` [Case]
    esac;
  }};
};
