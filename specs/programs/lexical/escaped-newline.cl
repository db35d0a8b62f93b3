-- A backslash before the end of a line puts a newline in the string (10.2).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("one\
two");
    say("\
".length());
  }};
};
-- out: one
-- out: two
-- out: 1
