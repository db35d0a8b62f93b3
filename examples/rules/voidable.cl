-- Prints 3. Without the test for void, `rest.size()` is rejected.
class Node {
  next : Node?;
  before(rest : Node?) : Node {{ next <- rest; self; }};
  size() : Int { let rest : Node? <- next in if isvoid rest then 1 else 1 + rest.size() fi };
};
class Main inherits IO {
  main() : Object {
    out_int((new Node).before((new Node).before(new Node)).size())
  };
};
