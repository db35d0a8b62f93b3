class Count { inc() : Count { self }; };
class Stock inherits Count { };
class Main {
  a : Stock <- (new Stock).inc();
  main() : Object { a };
};
