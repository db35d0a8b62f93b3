-- An initializer that makes its own class recurses without any dispatch.
class Main {
  again : Main <- new Main;  -- runtime error: stack overflow
  main() : Object { again };
};
