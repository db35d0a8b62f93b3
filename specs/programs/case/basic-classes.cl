-- Values of the basic classes come out of an Object as they went in.
class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  describe(x : Object) : Object {
    case x of
      n : Int => say(n + 1);
      b : Bool => yes(not b);
      s : String => line(s.concat("!"));
      io : IO => io.out_string("io\n");
      o : Object => line("object");
    esac
  };

  main() : Object {{
    describe(~8);          -- out: -7
    describe(false);       -- out: true
    describe("hi");        -- out: hi!
    describe(self);        -- out: io
    describe(new Object);  -- out: object
  }};
};
