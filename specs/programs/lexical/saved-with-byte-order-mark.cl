class Main inherits IO {
  main() : Object { out_string("hi\n") };
};
-- This file starts with a UTF-8 byte-order mark.
-- out: hi
