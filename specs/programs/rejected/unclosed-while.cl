class Main inherits IO {
  main() : Object {{
    while false loop  -- error: this `while` is never closed by `pool`
      out_int(1);
    out_int(2);
  }};
};
