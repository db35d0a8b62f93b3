-- An attribute without an initializer is assigned its default in its turn (13.3).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  first : Int <- { second <- 5; second; };
  second : Int;   -- warning: overwrites

  main() : Object {{
    say(first);   -- out: 5
    say(second);  -- out: 0
  }};
};
