class Main inherits IO {
  main() : Object {{
    1 = "1";  -- error: cannot compare `Int` with `String` [Equal]
    new Object = true;  -- error: cannot compare `Object` with `Bool` [Equal]
    new Object = self;
  }};
};
