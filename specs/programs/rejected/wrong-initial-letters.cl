class Main {
  n : int;  -- error: but found `int`
  Count : Int;  -- error: but found `Count`
  main() : Bool { True };  -- error: but found `True`
};
-- help: starts with a capital: `Int`
-- help: starts with a small letter: `count`
-- help: write `true`
