-- An object with forty attributes is initialized and copied whole.
class Wide {
  a0 : Int <- 1;
  a1 : Int <- a0 + 1; a2 : Int <- a1 + 1; a3 : Int <- a2 + 1;
  a4 : Int <- a3 + 1; a5 : Int <- a4 + 1; a6 : Int <- a5 + 1;
  a7 : Int <- a6 + 1; a8 : Int <- a7 + 1; a9 : Int <- a8 + 1;
  a10 : Int <- a9 + 1; a11 : Int <- a10 + 1; a12 : Int <- a11 + 1;
  a13 : Int <- a12 + 1; a14 : Int <- a13 + 1; a15 : Int <- a14 + 1;
  a16 : Int <- a15 + 1; a17 : Int <- a16 + 1; a18 : Int <- a17 + 1;
  a19 : Int <- a18 + 1; a20 : Int <- a19 + 1; a21 : Int <- a20 + 1;
  a22 : Int <- a21 + 1; a23 : Int <- a22 + 1; a24 : Int <- a23 + 1;
  a25 : Int <- a24 + 1; a26 : Int <- a25 + 1; a27 : Int <- a26 + 1;
  a28 : Int <- a27 + 1; a29 : Int <- a28 + 1; a30 : Int <- a29 + 1;
  a31 : Int <- a30 + 1; a32 : Int <- a31 + 1; a33 : Int <- a32 + 1;
  a34 : Int <- a33 + 1; a35 : Int <- a34 + 1; a36 : Int <- a35 + 1;
  a37 : Int <- a36 + 1; a38 : Int <- a37 + 1; a39 : Int <- a38 + 1;
  ends() : Int { a0 * 10000 + a32 * 100 + a39 };
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say((new Wide).copy().ends());  -- out: 13340
  }};
};
