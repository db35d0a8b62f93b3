-- Main is initialized before main runs, need not inherit IO, and may return anything (9).
class Base { io : IO <- (new IO).out_string("base "); };
class Again inherits Main { main() : Int {{ io.out_string("again\n"); 1; }}; };

class Main inherits Base {
  ready : Object <- io.out_string("ready ");
  main() : Int {{ io.out_string("main "); (new Again).main() + 41; }};
};
-- out: base ready main base ready again
