-- abort, type_name and copy are dispatched like any other method.
class Rebel inherits IO {
  abort() : Object { out_string("not today\n") };
  type_name() : String { "Anonymous" };
  copy() : SELF_TYPE { self };
};

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let r : Object <- new Rebel in {
      r.abort();                   -- out: not today
      line(r.type_name());         -- out: Anonymous
      line(r@Object.type_name());  -- out: Rebel
      yes(r.copy() = r);           -- out: true
      yes(r@Object.copy() = r);    -- out: false
    };
  }};
};
