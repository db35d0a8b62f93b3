class Main inherits IO {
  main() : Object {{
    case 1 of n : Int -> n; esac;  -- error: unexpected character `>`
  }};
};
-- help: a branch's arrow is `=>`
