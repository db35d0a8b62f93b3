-- Immutable lists of integers, and insertion sort.
--
-- A List is empty and a Cons is not. No method asks which of the two it has:
-- dispatch chooses between the base case and the recursive case.

class List {
  cons(head : Int) : List { (new Cons).init(head, self) };

  sum() : Int { 0 };
  reverse() : List { reverse_onto(new List) };
  reverse_onto(done : List) : List { done };
  insert(n : Int) : List { cons(n) };
  sort() : List { self };
  print(io : IO) : IO { io.out_string("nil\n") };
};

class Cons inherits List {
  head : Int;
  tail : List;

  init(h : Int, t : List) : List {{ head <- h; tail <- t; self; }};

  sum() : Int { head + tail.sum() };
  reverse_onto(done : List) : List { tail.reverse_onto(done.cons(head)) };

  -- Puts n in its place in a sorted list.
  insert(n : Int) : List {
    if n <= head then cons(n) else tail.insert(n).cons(head) fi
  };

  sort() : List { tail.sort().insert(head) };
  print(io : IO) : IO { tail.print(io.out_int(head).out_string(" -> ")) };
};

class Main inherits IO {
  main() : Object {
    let digits : List <- (new List).cons(5).cons(1).cons(4).cons(1).cons(3) in {
      digits.print(self);
      digits.reverse().print(self);
      digits.sort().print(self);
      out_string("sum: ").out_int(digits.sum()).out_string("\n");
    }
  };
};

-- out: 3 -> 1 -> 4 -> 1 -> 5 -> nil
-- out: 5 -> 1 -> 4 -> 1 -> 3 -> nil
-- out: 1 -> 1 -> 3 -> 4 -> 5 -> nil
-- out: sum: 14
