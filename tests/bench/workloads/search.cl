-- A binary search tree: inserts 20,000 keys, and then looks up many.
class Node {
  key : Int;
  left : Node;
  right : Node;
  init(k : Int) : Node {{ key <- k; self; }};
  insert(k : Int) : Object {
    if k < key then if isvoid left then left <- (new Node).init(k) else left.insert(k) fi else
    if key < k then if isvoid right then right <- (new Node).init(k) else right.insert(k) fi else
    self fi fi
  };
  has(k : Int) : Bool {
    if k < key then if isvoid left then false else left.has(k) fi else
    if key < k then if isvoid right then false else right.has(k) fi else
    true fi fi
  };
};

class Main inherits IO {
  seed : Int <- 1;
  next() : Int {{ seed <- seed * 75 + 74; seed <- seed - seed / 65537 * 65537; }};
  main() : Object {
    let lookups : Int <- in_int(), root : Node <- (new Node).init(32768), i : Int, found : Int in {
      while (i <- i + 1) <= 20000 loop root.insert(next()) pool;
      while 0 <= (lookups <- lookups - 1) loop if root.has(next()) then found <- found + 1 else 0 fi pool;
      out_int(found).out_string("\n");
    }
  };
};
