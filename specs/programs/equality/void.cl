-- Void equals void, and nothing else (13.4).
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  same(a : Object, b : Object) : Bool { a = b };

  main() : Object {{
    let v : Main, w : IO in {
      yes(v = w);                        -- out: true
      yes(v = while false loop 0 pool);  -- out: true
      yes(v = self);                     -- out: false
      yes(self = v);                     -- out: false
      yes(same(v, 0));                   -- out: false
      yes(same(false, v));               -- out: false
      yes(same("", v));                  -- out: false
    };
  }};
};
