-- A let variable may have type SELF_TYPE [Let-Init] [Let-No-Init].
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  twin() : SELF_TYPE { let other : SELF_TYPE <- copy() in other };

  main() : Object {{
    let nobody : SELF_TYPE in yes(isvoid nobody);           -- out: true
    let me : SELF_TYPE in { me <- self; yes(me = self); };  -- out: true
    twin().yes(twin() = self);                              -- out: false
  }};
};
