-- copy keeps the dynamic class, and does not initialize again.
class Noisy inherits IO { me : Object <- out_string("made\n"); me() : Object { me }; };

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    let original : Object <- new Noisy in  -- out: made
      case original.copy() of twin : Noisy => {
        yes(twin.me() = original);         -- out: true
        yes(twin = original);              -- out: false
      }; esac;
  }};
};
