-- A program runs by evaluating (new Main).main(). Inheriting from IO gives Main
-- the methods out_string, out_int, in_string and in_int.

class Main inherits IO {
  main() : Object { out_string("Hello, world!\n") };
};

-- out: Hello, world!
