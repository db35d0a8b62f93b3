-- The longest match wins, and identifiers do not ignore case (10.1).
class Classy {};
class Self {};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let iffy : Int <- 1, in_ : Int <- 2, not1 : Int <- 4, trueish : Int <- 8 in
      say(iffy + in_ + not1 + trueish);                           -- out: 15
    let ab : Int <- 1, aB : Int <- 2, sELF : Int <- 3 in
      say(ab * 100 + aB * 10 + sELF);                             -- out: 123
    let newer : Classy <- new Classy in line(newer.type_name());  -- out: Classy
    line((new Self).type_name());                                 -- out: Self
  }};
};
