-- Prints `empty`.
class Node {};
class Main inherits IO {
  main() : Object {
    let list : Node <- new Node in {
      list <- void;
      if list = void then out_string("empty") else abort() fi;
    }
  };
};
