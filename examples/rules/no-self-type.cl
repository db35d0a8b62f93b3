-- Rejected: `inc` is taken to return a Count.
class Count {
  i : Int;
  inc() : SELF_TYPE {{ i <- i + 1; self; }};
};
class Stock inherits Count { name() : String { "bolts" }; };
class Main inherits IO {
  main() : Object {
    out_string((new Stock).inc().name())
  };
};
