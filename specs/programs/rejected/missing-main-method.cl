class Main { mian() : Int { 0 }; };  -- error: class `Main` has no method `main`
-- help: should this be `main`?
