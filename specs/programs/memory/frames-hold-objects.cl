-- Objects that only waiting calls refer to survive.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  wrap(depth : Int) : String {
    if depth = 10 then "" else
      let digit : String <- "0123456789".substr(depth, 1), inner : String <- wrap(depth + 1) in
        digit.concat(inner).concat(digit)
    fi
  };

  main() : Object {{
    line(wrap(0));  -- out: 01234567899876543210
  }};
};
