class Main inherits IO {
  main() : Object {{
    case 1 of  -- error: this `case` is never closed by `esac`
      n : Int => n;
  }};
};
