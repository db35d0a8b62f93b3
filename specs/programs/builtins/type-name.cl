-- type_name gives the name of the dynamic class (8.1).
class Parent {};
class Child_2 inherits Parent {};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let p : Parent <- new Child_2 in line(p.type_name());  -- out: Child_2
    line(type_name());                                     -- out: Main
    line((new IO).type_name());                            -- out: IO
    line((1 + 1).type_name());                             -- out: Int
    line((1 = 1).type_name());                             -- out: Bool
    line(type_name().type_name());                         -- out: String
    say(type_name().length());                             -- out: 4
  }};
};
