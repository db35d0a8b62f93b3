-- A collector must not follow or move an Int, whatever its value.
class Pair {
  a : Int;
  b : Object;
  init(n : Int) : Pair {{ a <- n; b <- n; self; }};
  holds(n : Int) : Bool { case b of m : Int => if m = n then a = n else false fi; esac };
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    -- 268500992 is 0x10010000, where spim's data starts.
    let n : Int <- 268500992, right : Int in {
      while n < 268500992 + 64 * 8196 loop {
        let p : Pair <- (new Pair).init(n) in {
          new Pair;
          if p.holds(n) then right <- right + 1 else say(n) fi;
        };
        n <- n + 8196;
      } pool;
      say(right);  -- out: 64
      say(n);      -- out: 269025536
    };
  }};
};
