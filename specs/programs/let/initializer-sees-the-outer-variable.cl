-- A variable is not in scope in its own initializer [Let-Init].
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  x : Int <- 1;

  main() : Object {{
    let x : Int <- x + 1 in let x : Int <- x * 10 in say(x);  -- out: 20
    let x : String <- x.type_name() in line(x);               -- out: Int
    say(x);                                                   -- out: 1
  }};
};
