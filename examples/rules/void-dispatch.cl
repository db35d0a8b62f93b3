-- Prints `argument, void`: the argument is evaluated, and only once.
class Node { link(other : Object) : Node { self }; };
class Main inherits IO {
  main() : Object {
    let nothing : Node in
      if isvoid nothing.link(out_string("argument, ")) then out_string("void") else abort() fi
  };
};
