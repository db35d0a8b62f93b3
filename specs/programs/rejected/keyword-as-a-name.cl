class Main {
  pool : Int;  -- error: but found `pool`
  main() : Int { 0 };
};
-- help: `pool` is a keyword
