-- Only void is void: 0, false and "" are not, and the operand always runs [IsVoid-True]
-- [IsVoid-False].
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    let v : Object in yes(isvoid v);           -- out: true
    let v : Object <- 0 in yes(isvoid v);      -- out: false
    let v : Object <- false in yes(isvoid v);  -- out: false
    yes(isvoid "");                            -- out: false
    yes(isvoid self);                          -- out: false
    yes(isvoid trace(7));                      -- out: 7 false
  }};
};
