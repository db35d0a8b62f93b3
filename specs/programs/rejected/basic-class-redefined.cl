class Int { };  -- error: `Int` is a basic class
class IO { };  -- error: `IO` is a basic class
class Main { main() : Int { 0 }; };
