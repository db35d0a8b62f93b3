-- A comparison whose value is dropped assigns nothing, and earns a warning.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  x : Int;

  main() : Object {{
    x = 1;   -- warning: compares
    say(x);  -- out: 0
  }};
};
