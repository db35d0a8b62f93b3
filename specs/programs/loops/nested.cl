-- An inner loop starts again on each pass of the outer one.
class Main inherits IO {
  main() : Object {{
    let row : Int <- 1 in while row <= 3 loop {
      let column : Int <- 1 in while column <= row loop {
        out_int(row * column);
        column <- column + 1;
      } pool;
      out_string("\n");
      row <- row + 1;
    } pool;
  }};
};
-- out: 1
-- out: 24
-- out: 369
