-- Void may be passed, returned and stored (5.1).
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  kept : Object <- self;
  pass(x : Object) : Object { x };

  main() : Object {{
    yes(isvoid kept);  -- out: false
    let nothing : IO in kept <- pass(nothing);
    yes(isvoid kept);  -- out: true
  }};
};
