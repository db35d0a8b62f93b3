-- Constants on both sides of what fits in an instruction.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  one : Int <- 1;

  main() : Object {{
    say(one + 32767);              -- out: 32768
    say(one + 32768);              -- out: 32769
    say(one - 32768);              -- out: -32767
    say(one - 32769);              -- out: -32768
    say(one - ~32768);             -- out: 32769
    say(one * 65535 + 65536);      -- out: 131071
    yes(one < 32768);              -- out: true
    yes(one <= 32767);             -- out: true
    yes(~one = 65535);             -- out: false
    say(one - (~2147483647 - 1));  -- out: -2147483647
  }};
};
