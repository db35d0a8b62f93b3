-- Strings are ordered by their bytes, and false is below true.
-- dialect: virginia

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    yes("abc" < "abd");  -- out: true
    yes("ab" < "abc");   -- out: true
    yes("a" < "Z");      -- out: false
    yes("a" < "a");      -- out: false
    yes("a" <= "a");     -- out: true
    yes(false < true);   -- out: true
    yes(true <= false);  -- out: false
  }};
};
