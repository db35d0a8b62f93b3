class Main inherits IO {
  main() : Object {{
    out_int(-4);
  }};
};
-- error at 3:13: Cool negates with `~`
-- help: write `~4`
