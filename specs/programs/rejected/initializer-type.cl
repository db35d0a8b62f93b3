class A {
  n : Int <- "one";  -- error: `Int`, but its initializer has type `String` [Attr-Init]
  f() : IO { let io : IO <- new Object in io };  -- error: `IO`, but its initializer has type `Object` [Let-Init]
};
class Main { main() : Int { 0 }; };
-- help: not every `Object` is also of type `IO`
