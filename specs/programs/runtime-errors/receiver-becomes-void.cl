-- A receiver that worked once is checked again after it is assigned.
class Link { next : Link; to(l : Link) : Link {{ next <- l; self; }}; next() : Link { next }; };

class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };

  main() : Object {{
    let l : Link <- (new Link).to(new Link) in while true loop {
      line("step");
      l <- l.next();  -- runtime error: dispatch on void
    } pool;
  }};
};
-- out: step
-- out: step
-- out: step
