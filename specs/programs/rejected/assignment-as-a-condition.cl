class Main inherits IO {
  main() : Object {{
    let x : Int in if x<-1 then 2 else 3 fi;  -- error: type `Int`, not `Bool` [If]
  }};
};
-- help: `<-` assigns; `=` compares
