class A {
  s : Strng;  -- error: there is no class `Strng`
  f(n : Integer) : Int { n + s.length() };  -- error: there is no class `Integer`
  g() : Void { 0 };  -- error: there is no class `Void`
};
class Main { main() : Int { 0 }; };
-- help: did you mean `String`?
-- help: integers have the class `Int`
