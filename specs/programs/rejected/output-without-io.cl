class Main { main() : Object { out_int(1) }; };  -- error: no method `out_int` [Dispatch]
-- help: inherit from `IO`
