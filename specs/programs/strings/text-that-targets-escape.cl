-- Text that means something to an assembler, to C or to printf is printed as it is.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    line("# not a comment; x: .word 0");  -- out: # not a comment; x: .word 0
    line("%s %d %n {} $a0");              -- out: %s %d %n {} $a0
    line("??/ /* */ // '");               -- out: ??/ /* */ // '
    line("\\n \\t \\0 \\\" \\");          -- out: \\n \\t \\0 \\" \\
    line("\b1\f7");                       -- out: \x081\x0c7
  }};
};
