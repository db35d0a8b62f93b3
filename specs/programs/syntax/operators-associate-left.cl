-- Operators of one level group from the left (11.1).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(10 - 3 - 2);    -- out: 5
    say(10 - 3 + 2);    -- out: 9
    say(100 / 10 / 5);  -- out: 2
    say(7 / 2 * 2);     -- out: 6
    say(7 * 2 / 4);     -- out: 3
  }};
};
