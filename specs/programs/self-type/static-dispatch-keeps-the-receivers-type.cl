-- The result has the type of the receiver, not the type after the @ [StaticDispatch].
class A { me() : SELF_TYPE { self }; };
class B inherits A {
  me() : SELF_TYPE {{ abort(); self@A.me(); }};
  only_in_b() : Int { 7 };
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say((new B)@A.me().only_in_b());  -- out: 7
  }};
};
