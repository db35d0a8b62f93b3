-- Places six queens on a 6 by 6 board so that none attacks another.
--
-- Cool has no arrays, and backtracking needs none: a position is its last queen
-- and the position before it. To take a move back is to forget it.

class Board {
  place(column : Int) : Board { (new Queen).init(column, self) };

  -- Is this column attacked, `distance` rows below the last queen?
  attacks(column : Int, distance : Int) : Bool { false };

  print(io : IO, size : Int) : Object { self };
};

class Queen inherits Board {
  at : Int;
  above : Board;

  init(column : Int, board : Board) : Board {{ at <- column; above <- board; self; }};

  attacks(column : Int, distance : Int) : Bool {
    if column = at then true else
    if column = at - distance then true else
    if column = at + distance then true else
      above.attacks(column, distance + 1)
    fi fi fi
  };

  print(io : IO, size : Int) : Object {
    let column : Int in {
      above.print(io, size);
      while column < size loop {
        io.out_string(if column = at then "Q" else "." fi);
        column <- column + 1;
        io.out_string(if column < size then " " else "\n" fi);
      } pool;
    }
  };
};

class Main inherits IO {
  size : Int <- 6;
  last_solution : Board <- new Board;

  -- Counts the ways to fill the board from this row down.
  solve(board : Board, row : Int) : Int {
    if row = size then { last_solution <- board; 1; } else
      let ways : Int, column : Int in {
        while column < size loop {
          if board.attacks(column, 1) then 0 else
            ways <- ways + solve(board.place(column), row + 1)
          fi;
          column <- column + 1;
        } pool;
        ways;
      }
    fi
  };

  main() : Object {{
    out_int(solve(new Board, 0)).out_string(" solutions. The last:\n");
    last_solution.print(self, size);
  }};
};

-- out: 4 solutions. The last:
-- out: . . . . Q .
-- out: . . Q . . .
-- out: Q . . . . .
-- out: . . . . . Q
-- out: . . . Q . .
-- out: . Q . . . .
