-- Cases nest in subjects, branches and operands.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  add(a : Object, b : Object) : Object {
    case a of
      m : Int => case b of n : Int => m + n; t : String => m + t.length(); esac;
      s : String => case b of t : String => s.concat(t); o : Object => s; esac;
    esac
  };

  main() : Object {{
    say(100 + case add(1, "abc") of n : Int => n; esac * 2);  -- out: 108
    line(case case 0 of z : Int => add("a", "b"); esac of s : String => s; esac);  -- out: ab
  }};
};
