-- The lines of code end in CR LF, which after a backslash is one newline.
class Main inherits IO {
  main() : Object { out_string("a\
b\n") };
};
-- out: a
-- out: b
