Clas A { };  -- error: expected `class`, but found `Clas`
class Main inherit IO { main() : Int { 0 }; };  -- error: but found `inherit`
-- help: did you mean `class`?
-- help: did you mean `inherits`?
