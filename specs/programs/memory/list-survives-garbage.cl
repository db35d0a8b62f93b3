-- A list keeps its contents while garbage is made around it.
class Node {
  value : Int;
  next : Node;
  init(v : Int, n : Node) : Node {{ value <- v; next <- n; self; }};
  sum() : Int { if isvoid next then value else value + next.sum() fi };
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let list : Node, i : Int in {
      while i < 60 loop {
        i <- i + 1;
        (new Node).init(0, list).type_name().concat("garbage");
        list <- (new Node).init(i, list);
      } pool;
      say(list.sum());  -- out: 1830
    };
  }};
};
