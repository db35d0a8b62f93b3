class Main inherits IO {
  main() : Object {
    while false loop
      if self.{ f() then 0 else 1 fi  -- error: expected a name, but found `{`
    pool
  };
  f() : Bool { 1 + };  -- error: expected an expression
};
