class Main inherits IO {
  main() : Object {
    case 1 of
      n : Int => out_int(} n);  -- error: expected an expression, but found `}`
      o : Object => o;
    esac
  };
};
