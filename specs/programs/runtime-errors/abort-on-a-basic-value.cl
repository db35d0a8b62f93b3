-- Any object can abort, an Int too.
class Main {
  main() : Object { 7.abort() };  -- runtime error: abort called from class Int
};
