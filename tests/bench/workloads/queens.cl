-- Backtracking: counts the ways to place n queens.
class Queen {
  column : Int;
  above : Queen;
  init(c : Int, a : Queen) : Queen {{ column <- c; above <- a; self; }};
  attacks(c : Int, distance : Int) : Bool {
    if c = column then true else if c = column - distance then true else
    if c = column + distance then true else
    if isvoid above then false else above.attacks(c, distance + 1) fi fi fi fi
  };
};

class Main inherits IO {
  n : Int <- in_int();
  ways(last : Queen, row : Int) : Int {
    if row = n then 1 else
      let c : Int, count : Int in {
        while c < n loop {
          if if isvoid last then false else last.attacks(c, 1) fi then 0
          else count <- count + ways((new Queen).init(c, last), row + 1) fi;
          c <- c + 1;
        } pool;
        count;
      }
    fi
  };
  main() : Object { let none : Queen in out_int(ways(none, 0)).out_string("\n") };
};
