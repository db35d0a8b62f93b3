-- A branch's variable hides others of its name, and has a location of its own.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  x : Int <- 1;

  main() : Object {{
    case "text" of x : String => line(x); esac;           -- out: text
    case x of y : Int => { y <- y + 10; say(x); }; esac;  -- out: 1
    case x of y : Int => { x <- 2; say(y); }; esac;       -- out: 1
    case x of x : Int => x <- 99; esac;
    say(x);                                               -- out: 2
  }};
};
