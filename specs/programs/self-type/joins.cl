-- SELF_TYPE joined with itself is SELF_TYPE; with a class, it counts as its own class (7.5).
class Animal { noise() : String { "..." }; };
class Cat inherits Animal { noise() : String { "miaow" }; };
class Dog inherits Animal {
  noise() : String { "woof" };
  by_if(b : Bool) : SELF_TYPE { if b then self else new SELF_TYPE fi };
  by_case(x : Object) : SELF_TYPE { case x of i : Int => self; o : Object => copy(); esac };
  or_cat(b : Bool) : Animal { if b then self else new Cat fi };
};

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line((new Dog).by_if(false).by_case("").or_cat(true).noise());  -- out: woof
    line((new Dog).by_if(true).by_case(1).or_cat(false).noise());   -- out: miaow
  }};
};
