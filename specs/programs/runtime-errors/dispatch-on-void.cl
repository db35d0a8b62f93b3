-- A dispatch on void fails after its arguments have run, at the method's name.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  nobody : IO;

  main() : Object {{
    nobody
      .out_int(                     -- runtime error: dispatch on void
        { line("argument"); 1; });  -- out: argument
    line("not reached");
  }};
};
