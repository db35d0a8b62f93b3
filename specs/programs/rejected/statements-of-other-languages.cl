class Main inherits IO {
  main() : Object {{
    return 1;  -- error: but found `1`
    while (true) { 1; };  -- error: expected `loop`, but found `{`
    if true then 1 elif false then 2 else 3 fi;  -- error: expected `else`, but found `elif`
    new IO();  -- error: but found `(`
    3.14;  -- error: but found `14`
  }};
};
-- help: Cool has no `return`
-- help: write `while … loop … pool`
-- help: write `else if`
-- help: takes no arguments
-- help: only numbers are integers
