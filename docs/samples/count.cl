class Count {
  i : Int <- 0;
  inc() : SELF_TYPE {{ i <- i + 1; self; }};
};
class Stock inherits Count {
  name() : String { "bolts" };
};
