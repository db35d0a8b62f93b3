-- Output that does not end in a newline is written, and none is added.
class Main inherits IO {
  main() : Object { out_string("one\n\ntwo ") };
};
-- out: one
-- out:
-- out-part: two\x20
