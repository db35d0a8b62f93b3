-- A value stored in a long-lived object survives, with no other reference to it.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  text : String;
  count : Object <- 0;
  step() : Object {{
    text <- text.concat("ab").substr(1, text.length() + 1);
    case count of n : Int => count <- n + 1000; esac;
  }};

  main() : Object {{
    let i : Int in while i < 40 loop { step(); new Main; i <- i + 1; } pool;
    say(text.length());                     -- out: 40
    line(text.substr(35, 5));               -- out: babab
    case count of n : Int => say(n); esac;  -- out: 40000
  }};
};
