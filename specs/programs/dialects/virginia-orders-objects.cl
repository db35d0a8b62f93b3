-- Values are ordered by their classes; otherwise < is false and <= is identity.
-- dialect: virginia

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  below(a : Object, b : Object) : Bool { a < b };
  at_most(a : Object, b : Object) : Bool { a <= b };

  main() : Object {{
    yes(below(1, 2));        -- out: true
    yes(below("a", "b"));    -- out: true
    yes(below(1, "b"));      -- out: false
    yes(at_most(0, false));  -- out: false
    yes(self < self);        -- out: false
    yes(self <= self);       -- out: true
    yes(self <= copy());     -- out: false
  }};
};
