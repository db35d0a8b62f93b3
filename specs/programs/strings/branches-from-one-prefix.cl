-- Two strings built from one computed prefix do not share their ends.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let prefix : String <- "a".concat("b").concat("c"),
        first : String <- prefix.concat("1"),
        second : String <- prefix.concat("2"),
        third : String <- first.substr(0, 2).concat("3") in {
      line(first);   -- out: abc1
      line(second);  -- out: abc2
      line(third);   -- out: ab3
      line(prefix);  -- out: abc
    };
  }};
};
