class Mian { main() : Int { 0 }; };  -- error: the program has no class `Main`
-- help: should this be `Main`?
