-- Prints 30.
class Main inherits IO {
  main() : Object {
    let i : Int in
      case while i < 3 loop (i <- i + 1) * 10 pool of
        last : Int => out_int(last);
      esac
  };
};
