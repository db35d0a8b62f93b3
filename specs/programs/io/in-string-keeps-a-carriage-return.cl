-- Input is bytes. A line from Windows keeps its carriage return, and cool-run says so once.
class Main inherits IO {
  main() : Object {{
    out_int(in_int());  -- out-part: 7
    out_int(in_string().length());  -- warning: CRLF
    out_int(in_string().length());
  }};
};
-- in: 7\x0D
-- in: ab\x0D
-- in: \x0D
-- out-part: 31
