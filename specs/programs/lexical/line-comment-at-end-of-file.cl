-- out: hi
class Main inherits IO {
  main() : Object { out_string("hi\n") };
};
-- No newline ends this comment (10.3).