-- Basic values may be the receivers of a static dispatch.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line(3@Object.type_name());                -- out: Int
    line(false@Bool.type_name());              -- out: Bool
    say(3@Object.copy() + 1);                  -- out: 4
    say("abc"@Object.copy()@String.length());  -- out: 3
  }};
};
