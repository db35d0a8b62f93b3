-- The dynamic class chooses; branches that can never be taken are allowed.
class A {};
class B inherits A {};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let a : A <- new B in say(case a of x : A => 1; x : B => 2; x : Int => 3; esac);  -- out: 2
    say(case 5 of s : String => 0; o : Object => 1; esac);  -- out: 1
    case 2 < 3 of o : Object => line(o.type_name()); esac;  -- out: Bool
  }};
};
