-- The queue runs while a `new` is open, and the first node has been the operand of `=`.
class Node { next : Node; link(n : Node) : Node { next <- n }; };
class Main inherits IO {
  n : Int <- in_int();
  tail : Node <- new Node;
  grown : Object <- if tail = tail.link(new Node) then abort() else
    while 0 < n loop { tail <- tail.link(new Node); n <- n - 1; } pool fi;
  main() : Object { out_string("done\n") };
};
