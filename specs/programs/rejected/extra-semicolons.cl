class Main {
  a() : Int { 1; };  -- error: this `;` is extra
  b() : Int { if true then 1; else 2 fi };  -- error: this `;` is extra
  c() : Int { let x : Int; in x };  -- error: this `;` is extra
  main() : Int {{ 1;; }};  -- error: this `;` is extra
};
