-- A byte-order mark is no white space, so no number starts the line, and cool-run says so.
class Main inherits IO {
  main() : Object { out_int(in_int()) };  -- warning: byte-order mark
};
-- in: \xEF\xBB\xBF12
-- out-part: 0
