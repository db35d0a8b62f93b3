-- Block comments nest, and neither quotes nor dashes mean anything in them (10.3).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(1 (* a (* b (* c *) *) + 10 *) + 2);  -- out: 3
    say((*)*) 4 (**) (***) (* ** ) ( * *));   -- out: 4
    say(5 (* " *) + (* " *) 1);               -- out: 6
    say(7 (* -- *) + 1);
    -- out: 8
    -- A line comment opens nothing: (*
    say(3 *(* over
      two lines *)3);                         -- out: 9
  }};
};
