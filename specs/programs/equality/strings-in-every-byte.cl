-- Strings are equal only if their lengths and all their bytes are.
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    yes("abc" = "abcd");                              -- out: false
    yes("abcd" = "abc");                              -- out: false
    yes("abcde" = "abcdf");                           -- out: false
    yes("xbcde" = "abcde");                           -- out: false
    yes("a" = "A");                                   -- out: false
    yes("" = "a");                                    -- out: false
    yes("abcX".substr(0, 3) = "YabcZ".substr(1, 3));  -- out: true
    yes("" = "abc".substr(1, 0));                     -- out: true
  }};
};
