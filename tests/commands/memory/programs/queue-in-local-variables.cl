-- The first node has been the value of an initializer, of a `case` and of a statement.
class Node { next : Node; link(n : Node) : Node { next <- n }; next() : Node { next }; };
class Main inherits IO {
  main() : Object {
    let n : Int <- in_int(), head : Node <- new Node in case head of tail : Node => {
      head;
      while 0 < n loop { tail <- tail.link(new Node); head <- head.next(); n <- n - 1; } pool;
      out_string(if head = tail then "done\n" else "lost\n" fi);
    }; esac
  };
};
