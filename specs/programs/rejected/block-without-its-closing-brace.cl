class Main inherits IO {
  main() : Object {{
    while false loop {
      out_int(1);
    ;  -- error: this `;` is extra
  }};
};
-- help: is a `}` missing here?
