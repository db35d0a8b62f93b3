-- Int, Bool and String are compared by content [Equal].
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    yes(100000 = 99999 + 1);      -- out: true
    yes(1 = ~1);                  -- out: false
    yes(true = (1 < 2));          -- out: true
    yes(true = false);            -- out: false
    yes(false = new Bool);        -- out: true
    yes("ab" = "a".concat("b"));  -- out: true
  }};
};
