-- An attribute is read afresh on each pass, since a call may have changed it.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  limit : Int <- 10;
  shrink() : Int { limit <- limit - 1 };

  main() : Object {{
    let i : Int, total : Int in {
      while i < limit loop { total <- total + limit * 2; shrink(); i <- i + 1; } pool;
      say(i);      -- out: 5
      say(total);  -- out: 80
    };
  }};
};
