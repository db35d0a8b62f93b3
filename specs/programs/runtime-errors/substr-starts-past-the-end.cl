-- Even an empty substring must start within the string or at its end.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    "abc".substr(4, 0);  -- runtime error: substring out of range
    line("not reached");
  }};
};
