-- A SELF_TYPE result has the static type of the receiver [Dispatch].
class Count { n : Int; inc() : SELF_TYPE {{ n <- n + 1; self; }}; };
class Stock inherits Count { twice() : SELF_TYPE { inc().inc() }; n() : Int { n }; };

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let s : Stock <- (new Stock).inc().twice().inc() in say(s.n());  -- out: 4
  }};
};
