-- Why Cool has SELF_TYPE.
--
-- `inc` returns the object that it was called on. Were its result declared
-- Counter, (new Stock).inc() would be only a Counter to the type checker, and
-- could not go on with `named`. Make that change and see what cool-check says.

class Counter {
  count : Int;

  inc() : SELF_TYPE {{ count <- count + 1; self; }};

  -- A new object of the receiver's class, even of one not yet written.
  fresh() : SELF_TYPE { new SELF_TYPE };
};

class Stock inherits Counter {
  name : String <- "nothing";

  named(n : String) : SELF_TYPE {{ name <- n; self; }};
  print(io : IO) : IO { io.out_int(count).out_string(" of ").out_string(name).out_string("\n") };
};

class Main inherits IO {
  apples : Stock <- (new Stock).inc().inc().named("apples");

  main() : Object {{
    apples.copy().named("pears").inc().print(self);  -- `copy` returns SELF_TYPE too
    apples.fresh().print(self);
    apples.print(self);
  }};
};

-- out: 3 of pears
-- out: 0 of nothing
-- out: 2 of apples
