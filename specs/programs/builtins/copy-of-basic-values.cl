-- A copy of an Int, a Bool or a String has the same class and content.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    say(41.copy() + 1);                          -- out: 42
    yes(true.copy());                            -- out: true
    yes(false.copy());                           -- out: false
    show("some text".copy().concat("".copy()));  -- out: [some text]
  }};
};
