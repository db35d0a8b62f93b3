-- Names that clash once joined, or that assemblers and C reserve, stay distinct.
class A_b { c() : Int { 1 }; };
class A { b_c() : Int { 2 }; b() : Int { 4 }; add() : Int { 8 }; init() : Int { 16 }; };
class A_init { syscall() : Int { 32 }; int(char : Int) : Int { char }; };
class A_protObj { return : Int <- 128; protObj() : Int { return }; };
class NULL { sp : Int <- 256; exit(void : Int, errno : Int) : Int { sp + void + errno }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say(new A_b.c() + new A.b_c() + new A.b() + new A.add() + new A.init());  -- out: 31
    say(new A_init.syscall() + new A_init.int(64) + new A_protObj.protObj());  -- out: 224
    say(new NULL.exit(1, 2));  -- out: 259
  }};
};
