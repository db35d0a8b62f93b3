-- Held as Object, basic values are still compared by class and content.
class Wrapper { n : Int <- 1; };

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  same(a : Object, b : Object) : Bool { a = b };

  main() : Object {{
    yes(same(70000, 69999 + 1));          -- out: true
    yes(same(1, 2));                      -- out: false
    yes(same("ab", "a".concat("b")));     -- out: true
    yes(same(true, not false));           -- out: true
    yes(same(true, true.copy()));         -- out: true
    yes(same(0, false));                  -- out: false
    yes(same(1, true));                   -- out: false
    yes(same(0, ""));                     -- out: false
    yes(same(1, new Wrapper));            -- out: false
    yes(same(new Wrapper, new Wrapper));  -- out: false
  }};
};
