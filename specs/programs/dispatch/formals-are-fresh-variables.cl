-- A formal hides an attribute, and assigning it changes nothing for the caller (6).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  n : Int <- 1;
  spoil(n : Int, s : String) : Int {{ s <- "spoilt"; n <- n + 10; }};

  main() : Object {{
    let s : String <- "kept" in {
      say(spoil(n, s));  -- out: 11
      say(n);            -- out: 1
      line(s);           -- out: kept
    };
  }};
};
