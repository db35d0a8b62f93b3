-- The result of a comparison or of `not` may be stored, passed and compared [Not].
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  flag : Bool <- 1 < 2;

  main() : Object {{
    yes(flag);                                      -- out: true
    yes(flag <- not flag);                          -- out: false
    yes((2 < 1) = flag);                            -- out: true
    let b : Bool <- true in { not b; yes(b); };     -- out: true
    let b : Bool <- true in yes(b = (b <- false));  -- out: false
  }};
};
