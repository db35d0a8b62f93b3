class Main { main(n : Int) : Int { n }; };  -- error: `main` must have no formals
