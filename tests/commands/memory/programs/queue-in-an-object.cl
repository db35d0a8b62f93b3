-- The first nodes pass through deep calls, which leave them in frames that are dead by then.
class Node {
  item : String;
  next : Node;
  init(s : String) : Node {{ item <- s; self; }};
  link(n : Node) : Node { next <- n };
  item() : String { item };
  next() : Node { next };
};
class Queue {
  head : Node <- new Node;
  tail : Node <- head;
  put(s : String) : Node { tail <- tail.link((new Node).init(s)) };
  take() : String { (head <- head.next()).item() };
  visit(a : Node, b : Node, depth : Int) : Node {
    if depth = 0 then a else { visit(b, a, depth - 1); a; } fi
  };
  visit_head() : Node { visit(head, head.next(), 40) };
};
class Main inherits IO {
  queue : Queue <- new Queue;
  main() : Object {
    let n : Int <- in_int(), last : String in {
      queue.put("done");
      queue.put("done");
      queue.visit_head();
      while 0 < n loop { queue.put("do".concat("ne")); last <- queue.take(); n <- n - 1; } pool;
      out_string(last.concat("\n"));
    }
  };
};
