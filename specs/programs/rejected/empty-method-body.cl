class Main {
  main() : Object { };  -- error: expected an expression, but found `}`
};
-- help: at least one expression
