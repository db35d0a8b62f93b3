-- concat makes a new string and changes neither operand (8.4).
class Main inherits IO {
  show(s : String) : SELF_TYPE { out_string("[").out_string(s).out_string("]\n") };

  main() : Object {{
    let a : String <- "ab", left : String <- a.concat("c"), right : String <- a.concat("d") in {
      show(left);                     -- out: [abc]
      show(right);                    -- out: [abd]
      show(a.concat(a));              -- out: [abab]
      show("".concat(a).concat(""));  -- out: [ab]
      show("".concat(""));            -- out: []
    };
  }};
};
