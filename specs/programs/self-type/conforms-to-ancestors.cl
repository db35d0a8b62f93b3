-- SELF_TYPE conforms to its class and to that class's ancestors (4.1).
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  greet(io : IO) : Object { io.out_string("hello\n") };
  as_main() : Main { self };

  main() : Object {{
    greet(self);                                       -- out: hello
    let any : Object <- self in yes(any = as_main());  -- out: true
  }};
};
