-- One variable of type Object holds values of each kind in turn.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let x : Object <- 1 in {
      line(x.type_name());  -- out: Int
      x <- true;
      line(x.type_name());  -- out: Bool
      x <- "s";
      line(x.type_name());  -- out: String
      x <- self;
      line(x.type_name());  -- out: Main
    };
  }};
};
