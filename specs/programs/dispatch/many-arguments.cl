-- Twelve arguments of mixed types arrive in order, also when one of them is such a call.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  join(a : Int, b : String, c : Bool, d : Int, e : Object, f : Int,
       g : String, h : Int, i : Bool, j : Int, k : String, l : Int) : Int {{
    out_string(b).out_string(g).out_string(k).out_string(e.type_name());
    out_string(if c then "+" else "-" fi).out_string(if i then "+ " else "- " fi);
    ((((a * 10 + d) * 10 + f) * 10 + h) * 10 + j) * 10 + l;
  }};

  main() : Object {{
    say(join(1, "a", true, 2, 0, 3, "b", 4, false, 5, "c", 6));
    -- out: abcInt+- 123456
    say(join(1, "a", false, 2, self, 3, "b", 4, true,
             join(0, "x", true, 0, "", 0, "y", 0, true, 0, "z", 9), "c", 6));
    -- out: xyzString++ abcMain-+ 123496
  }};
};
