-- Each binding sees those before it, and may hide one (7.8).
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  trace(n : Int) : Int {{ out_int(n).out_string(" "); n; }};

  main() : Object {{
    let a : Int <- trace(1), b : Int <- trace(a + 1), a : Int <- trace(a + b) in
      say(a * b);  -- out: 1 2 3 6
    let x : String <- "four", x : Int <- x.length(), x : Bool <- x = 4 in
      yes(x);      -- out: true
  }};
};
