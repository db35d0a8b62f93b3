class Main inherits IO {
  main() : Object {{
    if ghost.f(1).g() + 1 < 2 then 1 else 2 fi;  -- error: `ghost` is not declared [Var]
    out_int(if true then ghost else 1 fi);  -- error: `ghost` is not declared [Var]
  }};
};
