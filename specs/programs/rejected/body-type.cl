class A {
  f() : Int { if true then 1 else "a" fi };  -- error: `Int`, but its body has type `Object` [Method]
  g() : Int { while false loop 1 pool };  -- error: `Int`, but its body has type `Object` [Method]
};
class Main { main() : Int { 0 }; };
-- note: this branch has type `String`
-- note: a loop has type `Object`
