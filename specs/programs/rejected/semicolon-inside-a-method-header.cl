class Main {
  main(); : Int { 0 };  -- error: expected `:`, but found `;`
};
