-- Any closed expression may be a receiver.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    say(if true then "ab" else "c" fi.length());         -- out: 2
    say({ 1; "abc"; }.length());                         -- out: 3
    say(case "abcd" of s : String => s; esac.length());  -- out: 4
    say((let s : String in s).length());                 -- out: 0
    line(5.type_name());                                 -- out: Int
  }};
};
