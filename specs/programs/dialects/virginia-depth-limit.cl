-- The thousandth open dispatch overflows the stack.
-- dialect: virginia

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  f(n : Int) : Int { if n = 0 then 0 else f(n - 1) fi };  -- runtime error: stack overflow

  main() : Object {{
    f(997);
    line("997 works");                                    -- out: 997 works
    f(998);
    line("not reached");
  }};
};
