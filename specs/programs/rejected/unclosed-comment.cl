-- error at 4:3: this comment is never closed
-- note: comments nest
class Main {
  (* outer (* inner *)
  main() : Int { 0 };
};
