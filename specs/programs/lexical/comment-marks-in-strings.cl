-- Inside a string, nothing opens or closes a comment.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("(* kept *)");
    -- out: (* kept *)
    line("*) a--b (*");
    -- out: *) a--b (*
  }};
};
