-- All the arguments of a call in tail position are read before any formal changes.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  rotate(n : Int, a : Int, b : Int, c : Int, d : Int, e : Int) : Int {
    if n = 0 then (((a * 10 + b) * 10 + c) * 10 + d) * 10 + e
    else rotate(n - 1, b, c, d, e, a) fi
  };
  gcd(a : Int, b : Int) : Int { if b = 0 then a else gcd(b, a - a / b * b) fi };

  main() : Object {{
    say(rotate(7, 1, 2, 3, 4, 5));  -- out: 34512
    say(gcd(1071, 462));            -- out: 21
  }};
};
