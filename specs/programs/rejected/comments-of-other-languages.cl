class Main inherits IO {
  main() : Object {{
    // it's one  -- error: `//` does not start a comment
    /* two */ 1;  -- error: `/*` does not start a comment
  }};
};
-- help: write `(* like this *)`
