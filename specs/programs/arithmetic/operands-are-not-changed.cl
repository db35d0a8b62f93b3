-- Arithmetic makes a new Int, and leaves shared ones and constants alone.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  next() : Int { let n : Int <- 5 in n <- n + 1 };

  main() : Object {{
    let a : Int <- 3, b : Int <- a, held : Object <- a in {
      say(~a);                               -- out: -3
      a <- a + 1;
      say(b);                                -- out: 3
      case held of n : Int => say(n); esac;  -- out: 3
    };
    say(next() + next());                    -- out: 12
  }};
};
