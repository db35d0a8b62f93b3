class Main inherits IO {
  main() : Object {{
    not 1;  -- error: `not` has type `Int`, not `Bool` [Not]
    ~true;  -- error: `~` has type `Bool`, not `Int` [Neg]
  }};
};
-- help: `not` negates a `Bool`
-- help: `~` negates an `Int`
