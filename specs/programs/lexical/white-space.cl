-- Between the tokens below stand a tab, a form feed, a vertical tab and a carriage return
-- (10.5).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(1	+2+3);
  }};
};
-- out: 6
