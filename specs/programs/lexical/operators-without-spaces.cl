-- Two-character operators are read whole.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    let x:Int<-5 in{yes(x<~1);yes(x<=5);x<-~x;say(x-~1);};
    case 1of n:Int=>say(n);esac;
  }};
};
-- out: false
-- out: true
-- out: -4
-- out: 1
