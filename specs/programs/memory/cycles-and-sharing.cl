-- Collection keeps a cycle a cycle, and a shared object one object.
class Ring {
  next : Ring <- self;
  next() : Ring { next };
  link(r : Ring) : Ring {{ next <- r; self; }};
};

class Main inherits IO {
  say(n : Int) : SELF_TYPE { out_int(n).out_string("\n") };

  main() : Object {{
    let first : Ring <- new Ring, i : Int, length : Int <- 1 in {
      while i < 20 loop {
        first.link((new Ring).link(first.next()));
        (new Ring).link(new Ring);
        i <- i + 1;
      } pool;
      let r : Ring <- first.next() in
        while not r = first loop { r <- r.next(); length <- length + 1; } pool;
      say(length);  -- out: 21
    };
  }};
};
