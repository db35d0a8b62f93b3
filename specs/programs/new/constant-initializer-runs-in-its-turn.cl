-- A constant initializer overwrites an earlier store, and a later store overwrites it.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  before : Int <- 1;
  middle : Int <- { before <- 2; after <- 3; zero <- 4; };
  after : Int <- 5;
  zero : Int <- 0;

  main() : Object {{
    say(before * 1000 + middle * 100 + after * 10 + zero);  -- out: 2450
  }};
};
