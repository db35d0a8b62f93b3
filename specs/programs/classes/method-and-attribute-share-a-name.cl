-- Methods and variables have separate name spaces (3.1).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  size : Int <- 3;
  size(size : Int) : Int { size * 2 };
  self() : Int { size };

  main() : Object {{
    say(size(size + 1) + size);  -- out: 11
    say(self.self());            -- out: 3
  }};
};
