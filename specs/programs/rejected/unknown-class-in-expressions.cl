class Main inherits IO {
  main() : Object {{
    (new Ghost).f();  -- error: no class `Ghost` [New]
    let x : Ghost in x.f();  -- error: no class `Ghost` [Let-No-Init]
    let x : Ghost <- 1 in x + 1;  -- error: no class `Ghost` [Let-Init]
    self@Ghost.f();  -- error: no class `Ghost` [StaticDispatch]
    case 1 of x : Ghost => x.f(); esac;  -- error: no class `Ghost` [Case]
  }};
};
