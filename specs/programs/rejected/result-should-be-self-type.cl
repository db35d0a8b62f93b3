class Count { inc() : Count { self }; };
class Stock inherits Count {
  a : Stock <- (new Stock).inc();  -- error: `Stock`, but its initializer has type `Count` [Attr-Init]
  f() : Object { inc().f() };  -- error: class `Count` has no method `f` [Dispatch]
};
class Main { main() : Int { 0 }; };
-- help: declare its result as `SELF_TYPE`
