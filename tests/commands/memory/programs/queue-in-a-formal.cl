-- The first node is an argument, which the callee then overwrites.
class Node { next : Node; link(n : Node) : Node { next <- n }; };
class Main inherits IO {
  grow(tail : Node, n : Int) : Object {
    while 0 < n loop { tail <- tail.link(new Node); n <- n - 1; } pool
  };
  main() : Object {{ grow(new Node, in_int()); out_string("done\n"); }};
};
