-- An Int held as an Object keeps all 32 bits.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  held : Object;
  through(n : Int) : Int {{ held <- n; case held.copy() of m : Int => m; esac; }};

  main() : Object {{
    say(through(2147483647));       -- out: 2147483647
    say(through(~2147483647 - 1));  -- out: -2147483648
    say(through(1073741824));       -- out: 1073741824
    say(through(~1073741825));      -- out: -1073741825
    say(through(~1));               -- out: -1
    say(through(0));                -- out: 0
  }};
};
