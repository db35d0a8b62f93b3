-- The predicate runs once, and then one branch [If-True] [If-False].
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    say(if trace(1) = 1 then trace(2) else trace(3) fi);            -- out: 1 2 2
    say(if trace(1) = 0 then trace(2) else trace(3) fi);            -- out: 1 3 3
    say(if if false then true else false fi then 1 / 0 else 4 fi);  -- out: 4
  }};
};
