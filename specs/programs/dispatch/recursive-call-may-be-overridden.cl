-- A method that calls itself on self still dispatches on the dynamic class.
class A { down(n : Int) : Int { if n = 0 then 0 else down(n - 1) fi }; };
class B inherits A { down(n : Int) : Int { 1 + self@A.down(n) }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    say((new A).down(5));  -- out: 0
    say((new B).down(5));  -- out: 6
  }};
};
