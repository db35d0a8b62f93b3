-- Integer constants are decimal, however many zeros lead them (7.1).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(007);                             -- out: 7
    say(010);                             -- out: 10
    say(0000);                            -- out: 0
    say(000000000000000000002147483647);  -- out: 2147483647
  }};
};
