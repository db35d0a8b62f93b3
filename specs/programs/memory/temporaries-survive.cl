-- Arguments and operands that no variable holds survive the allocations after them.
class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  fresh(s : String) : String {{ new Object; s.concat("-").concat(s).substr(0, s.length()); }};
  join(a : String, b : String, c : String, d : String, e : String, f : String) : String {
    a.concat(b).concat(c).concat(d).concat(e).concat(f)
  };

  main() : Object {{
    line(copy().join(fresh("a"), fresh("b"), fresh("c"), fresh("d"), fresh("e"), fresh("f")));
    -- out: abcdef
    yes(fresh("same") = fresh("same"));  -- out: true
    case fresh("kept") of s : String => { fresh("other"); line(s); }; esac;  -- out: kept
  }};
};
