-- An object that is still being initialized survives what its initializers allocate.
class Leaf { text : String <- "le".concat("af"); text() : String { text }; };
class Branch {
  left : Leaf <- new Leaf;
  middle : String <- left.text().concat("+");
  right : Leaf <- left.copy();
  text() : String { middle.concat(right.text()) };
};
class Tree inherits Branch {
  top : Branch <- new Branch;
  text() : String { self@Branch.text().concat("/").concat(top.text()) };
};

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line((new Tree).text());  -- out: leaf+leaf/leaf+leaf
  }};
};
