-- new SELF_TYPE makes and initializes an object of the class of self [New].
class A { n : Int <- 1; fresh() : SELF_TYPE { new SELF_TYPE }; total() : Int { n }; };
class B inherits A {
  m : Int <- 20;
  spoil() : SELF_TYPE {{ n <- 0; m <- 0; self; }};
  total() : Int { n + m };
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let a : A <- (new B).spoil() in {
      line(a.fresh().type_name());      -- out: B
      line(a@A.fresh().type_name());    -- out: B
      say(a.fresh().total());           -- out: 21
      say(a.total());                   -- out: 0
    };
    line((new A).fresh().type_name());  -- out: A
  }};
};
