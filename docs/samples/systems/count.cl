class Count {
  i : Int;
  inc() : SELF_TYPE {{ i <- i + 1; self; }};
};
class Stock inherits Count { name() : String { "bolts" }; };
class Main { main() : String { (new Stock).inc().name() }; };
