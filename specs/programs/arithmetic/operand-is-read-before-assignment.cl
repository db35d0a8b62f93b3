-- A left operand keeps its value when the right operand assigns its variable.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  field : Int <- 1;
  bump() : Int { field <- field * 10 };

  main() : Object {{
    let x : Int <- 1 in say(x + (x <- 5) + x);                    -- out: 11
    let x : Int <- 1 in say((x <- 2) * (x <- 3));                 -- out: 6
    let x : Int <- 1 in yes(x < (x <- 2));                        -- out: true
    let x : Int <- 1 in say(x - if x = 1 then x <- 9 else 0 fi);  -- out: -8
    say(field + bump() + field);                                  -- out: 21
  }};
};
