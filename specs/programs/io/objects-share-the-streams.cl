-- All IO objects read one input and write one output.
class Main {
  a : IO <- new IO;
  b : IO <- new IO;

  main() : Object {{
    a.out_string(b.in_string());
    b.out_string(a.in_string());
    a.out_string("\n");
  }};
};
-- in: first
-- in: second
-- out: firstsecond
