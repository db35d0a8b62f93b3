-- Class names are global, so the order of definitions is free (3).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    say((new Child).depth());   -- out: 2
    yes((new Even).holds(10));  -- out: true
  }};
};

class Child inherits Parent { depth() : Int { base + 1 }; };
class Parent inherits Object { base : Int <- 1; };
class Even { holds(n : Int) : Bool { if n = 0 then true else (new Odd).holds(n - 1) fi }; };
class Odd { holds(n : Int) : Bool { if n = 0 then false else (new Even).holds(n - 1) fi }; };
