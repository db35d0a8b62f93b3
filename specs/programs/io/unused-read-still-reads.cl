-- A read consumes its line even if nothing uses the value.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    in_string();
    let unused : Int <- in_int() in say(in_int() - in_int());
  }};
};
-- in: heading
-- in: 100
-- in: 9
-- in: 2
-- out: 7
