-- Prints `0 1 4 `, and then fails at an index that is too large.
class Main inherits IO {
  main() : Object {
    let squares : Array[Int] <- array[3] of Int, i : Int in {
      while i < 3 loop { squares[i] <- i * i; i <- i + 1; } pool;
      i <- 0;
      while true loop { out_int(squares[i]).out_string(" "); i <- i + 1; } pool;
    }
  };
};
