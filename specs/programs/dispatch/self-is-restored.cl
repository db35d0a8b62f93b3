-- After a call on another object, or a `new`, attributes are the caller's again.
class Cell {
  n : Int <- 100;
  set(m : Int) : SELF_TYPE {{ n <- m; self; }};
  get() : Int { n };
  mix(other : Cell) : Int {{ n <- n + other.set(n * 2).get() + (new Cell).get() + n; n; }};
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say((new Cell).set(1).mix(new Cell));                -- out: 104
    let c : Cell <- (new Cell).set(1) in say(c.mix(c));  -- out: 105
  }};
};
