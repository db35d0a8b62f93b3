class Shape { sides : Int; area() : Int { 0 }; };
class Square inherits Shpae {  -- error: there is no class `Shpae`
  f() : Int { sides + area() };
  g() : Shape { self };
};
class Main { main() : Int { 0 }; };
-- help: did you mean `Shape`?
