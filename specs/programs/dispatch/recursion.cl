-- Each call has its own formals and locals, 1,500 calls deep.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  fib(n : Int) : Int { if n < 2 then n else let a : Int <- fib(n - 1) in fib(n - 2) + a fi };
  sum(n : Int) : Int { if n = 0 then 0 else sum(n - 1) + n fi };

  main() : Object {{
    say(fib(12));    -- out: 144
    say(sum(1500));  -- out: 1125750
  }};
};
