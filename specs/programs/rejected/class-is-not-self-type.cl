class A { f() : SELF_TYPE { new A }; };  -- error: but its body has type `A` [Method]
class Main { main() : Int { 0 }; };
-- help: `SELF_TYPE` may be a subclass of `A`
