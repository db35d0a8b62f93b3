-- A class outside IO and String may use their methods' names for its own ends.
class Rope {
  length() : String { "long" };
  concat(a : Int, b : Int) : Int { a * 10 + b };
  out_int(n : Int) : Int { n + 1 };
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line((new Rope).length());     -- out: long
    say((new Rope).concat(1, 2));  -- out: 12
    say((new Rope).out_int(1));    -- out: 2
  }};
};
