-- An assignment has the value and the type of its right side (7.3).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let a : Int, b : Int, any : Object in {
      a <- b <- 3 + 4;
      say(a * b);           -- out: 49
      say((any <- 5) + 1);  -- out: 6
      a <- any <- 8;
      say(a);               -- out: 8
    };
  }};
};
