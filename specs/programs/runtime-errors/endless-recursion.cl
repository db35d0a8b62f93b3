-- Recursion without end is stopped by a message.
class Main inherits IO {
  down(n : Int) : Int { 1 + down(n + 1) };                 -- runtime error: stack overflow
  main() : Object {{ out_string("before\n"); down(0); }};  -- out: before
};
