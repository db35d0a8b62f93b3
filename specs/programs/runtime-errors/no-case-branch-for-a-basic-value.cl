-- A case that the types show can never match is accepted, and fails when it runs.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("before");                                  -- out: before
    case 1 of b : Bool => b; s : String => s; esac;  -- runtime error: no case branch for class Int
  }};
};
