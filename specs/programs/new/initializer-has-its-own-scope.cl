-- An initializer sees the new object's attributes and its own locals, not its maker's.
class Box {
  x : Int <- 2;
  y : Int <- let a : Int <- x * 3, b : Int <- a + 1 in case b of n : Int => n * a; esac;
  y() : Int { y };
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let x : Int <- 100, a : Int <- 200 in say((new Box).y() + x + a);  -- out: 342
  }};
};
