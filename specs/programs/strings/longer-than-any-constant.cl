-- The limit of 1024 characters is for constants, not for values.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let s : String <- "0123456789" in {
      while s.length() < 3000 loop s <- s.concat(s) pool;
      say(s.length());          -- out: 5120
      line(s.substr(5113, 7));  -- out: 3456789
    };
  }};
};
