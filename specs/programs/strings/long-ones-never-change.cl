-- Long strings that are made from one another, at either end, each keep their own characters.
class Main inherits IO {
  show(s : String) : Object {
    out_string(s.substr(0, 3)).out_int(s.length()).out_string(s.substr(s.length() - 3, 3)).out_string("\n")
  };

  main() : Object {
    let s : String in {
      while s.length() < 300 loop s <- s.concat("0123456789") pool;
      let a : String <- s.concat("a"), b : String <- s.concat("b"), c : String <- "c".concat(a),
          d : String <- "d".concat(a), e : String <- a.substr(1, 299).concat("e"),
          f : String <- "f".concat(c.substr(1, 280)), g : String <- c.concat(c) in {
        show(s);  -- out: 012300789
        show(a);  -- out: 01230189a
        show(b);  -- out: 01230189b
        show(c);  -- out: c0130289a
        show(d);  -- out: d0130289a
        show(e);  -- out: 12330089e
        show(f);  -- out: f01281789
        show(g);  -- out: c0160489a
        show(if g.substr(303, 300) = b.substr(0, 300) then "same" else "different" fi);  -- out: sam4ame
      };
    }
  };
};
