-- A stream remembers its rest. Its start is passed down through calls that then forget it.
class Stream {
  first : Int;
  rest : Stream;
  from(i : Int) : Stream {{ first <- i; self; }};
  first() : Int { first };
  rest() : Stream { if isvoid rest then rest <- (new Stream).from(first + 1) else rest fi };
};
class Main inherits IO {
  drop(a : Int, b : Int, c : Int, d : Int, n : Int, s : Stream) : Stream {{
    while s.first() < n loop s <- s.rest() pool;
    s;
  }};
  main() : Object {
    let n : Int <- in_int() in
      if drop(1, 2, 3, 4, n, new Stream).first() = n then out_string("done\n") else abort() fi
  };
};
