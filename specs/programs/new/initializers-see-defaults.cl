-- An attribute holds its default until its initializer has finished [New].
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  early : Int <- late + 1;
  late : Int <- 10;
  own : Int <- own + early + late;
  text : String <- text.concat(tail).concat("!");
  tail : String <- "tail";
  was_void : Bool <- isvoid io;
  io : IO <- self;

  main() : Object {{
    say(early);     -- out: 1
    say(own);       -- out: 11
    line(text);     -- out: !
    yes(was_void);  -- out: true
  }};
};
