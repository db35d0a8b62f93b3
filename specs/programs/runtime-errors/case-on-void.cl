-- Not even a branch for Object takes void (7.9).
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  nothing : Object;

  main() : Object {{
    line("before");  -- out: before
    case             -- runtime error: case on void
      nothing
    of o : Object => line("not reached"); esac;
  }};
};
