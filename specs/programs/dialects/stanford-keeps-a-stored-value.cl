-- An attribute without an initializer keeps what an earlier initializer stored.
-- dialect: stanford

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  first : Int <- second <- 5;
  second : Int;

  main() : Object {{
    say(second);  -- out: 5
  }};
};
