class Main inherits IO {
  main() : Object {{
    1 > 2;  -- error: unexpected character `>`
    1 != 2;  -- error: unexpected character `!`
    true && false;  -- error: unexpected character `&`
    7 % 2;  -- error: unexpected character `%`
    1 <> 2;  -- error: unexpected character `>`
    1 == 2;  -- error: expected an expression, but found `=`
    1 =< 2;  -- error: expected an expression, but found `<`
    1 => 2;  -- error: but found `=>`
  }};
};
-- help: Cool has no `>` or `>=`
-- help: `a - a / b * b`
-- help: `not a = b` for `a <> b`
-- help: equality is a single `=`
-- help: write `<=`
-- help: `=>` belongs to `case`
