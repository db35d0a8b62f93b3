-- An attribute of type SELF_TYPE starts void, and has the child's type in a child (4.1).
class Node {
  next : SELF_TYPE;
  me : SELF_TYPE <- self;
  grow() : SELF_TYPE { next <- new SELF_TYPE };
  next() : SELF_TYPE { next };
};
class Named inherits Node { name() : String { "named" }; my_name() : String { me.name() }; };

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let n : Named <- new Named in {
      yes(isvoid n.next());      -- out: true
      n.grow();
      line(n.next().my_name());  -- out: named
    };
  }};
};
