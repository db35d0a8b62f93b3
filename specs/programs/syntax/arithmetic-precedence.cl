-- Negation binds tighter than * and /, and they tighter than + and - (11.1).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    say(2 + 3 * 4);      -- out: 14
    say((2 + 3) * 4);    -- out: 20
    say(20 - 12 / 4);    -- out: 17
    say(~2 + 5);         -- out: 3
    say(2 * ~3 - ~~1);   -- out: -7
    yes(1 + 2 < 2 * 2);  -- out: true
  }};
};
