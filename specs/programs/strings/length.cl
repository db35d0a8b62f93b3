-- length counts the characters of the value (8.4).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say("".length());                               -- out: 0
    say(" ".length());                              -- out: 1
    say("hello".length());                          -- out: 5
    say("ab".concat("cde").substr(1, 3).length());  -- out: 3
  }};
};
