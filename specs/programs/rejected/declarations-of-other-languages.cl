class Main {
  Int a;  -- error: but found `Int`
  b : Int = 1;  -- error: but found `=`
  private c : Int;  -- error: but found `c`
  f(x, y : Int) : Int { 0 };  -- error: expected `:`, but found `,`
  g(x : Int; y : Int) : Int { 0 };  -- error: expected `,` or `)`, but found `;`
  h(x : Int,) : Int { 0 };  -- error: but found `)`
  main() { 0 };  -- error: expected `:`, but found `{`
};
-- help: the name comes first: `a : Int`
-- help: an initial value follows `<-`
-- help: remove `private`
-- help: declared with its type: `x : T`
-- help: commas separate formals
-- help: remove the last `,`
-- help: a method declares its result
