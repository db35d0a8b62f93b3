-- Keywords may be in any case, but true and false start in lower case (10.4).
CLASS Main iNhErItS IO {
  main() : Object {
    LET n : Int IN {
      WHILE n < 2 LOOP n <- n + 1 POOL;
      IF NOT ISVOID NEW Object THEN out_int(n) ELSE abort() FI;
      If fALSE Then abort() Else Case tRUE Of b : Bool => out_string(" ok\n"); Esac Fi;
    }
  };
};
-- out: 2 ok
