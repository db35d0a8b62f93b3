class Main inherits IO {
  main() : Object {{
    out_int(1) esac;  -- error: expected `;` after the expression, but found `esac`
  }};
};
