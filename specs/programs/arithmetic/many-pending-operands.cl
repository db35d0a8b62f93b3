-- Twenty-four left operands wait while calls compute the right ones.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  f(n : Int) : Int { n * n };

  main() : Object {{
    say(f(24) - (f(23) - (f(22) - (f(21) - (f(20) - (f(19) - (f(18) - (f(17) -
       (f(16) - (f(15) - (f(14) - (f(13) - (f(12) - (f(11) - (f(10) - (f(9) -
       (f(8) - (f(7) - (f(6) - (f(5) - (f(4) - (f(3) - (f(2) - (f(1) - f(0)
       )))))))) )))))))) ))))))));
  }};
};
-- out: 300
