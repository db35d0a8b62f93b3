-- Immutable lists: merge sorts a thousand numbers, again and again.
class List {
  head : Int;
  tail : List;
  init(h : Int, t : List) : List {{ head <- h; tail <- t; self; }};
  head() : Int { head };
  tail() : List { tail };
};

class Main inherits IO {
  cons(h : Int, t : List) : List { (new List).init(h, t) };
  merge(a : List, b : List) : List {
    if isvoid a then b else if isvoid b then a else
      if a.head() <= b.head() then cons(a.head(), merge(a.tail(), b))
      else cons(b.head(), merge(a, b.tail())) fi
    fi fi
  };
  sort(list : List) : List {
    if isvoid list.tail() then list else
      let a : List, b : List in {
        while not isvoid list loop
          let longer : List <- cons(list.head(), b) in { b <- a; a <- longer; list <- list.tail(); }
        pool;
        merge(sort(a), sort(b));
      }
    fi
  };
  main() : Object {
    let rounds : Int <- in_int(), seed : Int <- 1, total : Int in {
      while 0 <= (rounds <- rounds - 1) loop
        let list : List, i : Int in {
          while (i <- i + 1) <= 1000 loop {
            seed <- seed * 75 + 74;
            seed <- seed - seed / 65537 * 65537;
            list <- cons(seed, list);
          } pool;
          total <- total + sort(list).tail().head();
        }
      pool;
      out_int(total).out_string("\n");
    }
  };
};
