class Main inherits IO {
  main() : Object {{
    case 1 of n : Int => n esac;  -- error: expected `;` after the branch
  }};
};
