-- The predicate runs once more than the body [Loop-True] [Loop-False].
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    let i : Int in while trace(i) < 3 loop i <- i + 1 pool;
    line("done");  -- out: 0 1 2 3 done
    while trace(9) < 0 loop abort() pool;
    line("done");  -- out: 9 done
  }};
};
