class Main inherits IO {
  main() : Object {{
    this;  -- error: `this` is not declared [Var]
    null;  -- error: `null` is not declared [Var]
    super.copy();  -- error: `super` is not declared [Var]
    while true loop break pool;  -- error: `break` is not declared [Var]
    in_int;  -- error: `in_int` is not declared [Var]
  }};
};
-- help: the current object is `self`
-- help: test for it with `isvoid`
-- help: `self@Parent.f(…)`
-- help: Cool has no `break`
-- help: `in_int` is a method
