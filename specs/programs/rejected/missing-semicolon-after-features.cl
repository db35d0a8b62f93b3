class Main {
  n : Int
  f() : Int { n }  -- error: expected `;` after the attribute
  main() : Int { 0 };  -- error: expected `;` after the method
};
