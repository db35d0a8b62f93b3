class Main inherits IO {
  main() : Object {{
    if true then 1
    else if false then 2 else 3 fi;
  }};
};
-- error at 3:5: this `if` is never closed by `fi`
