class Main inherits IO {
  main() : Object {
    out_int(1);  -- error: expected `}`, but found `;`
    out_int(2);
  };
};
-- help: make several into a block
