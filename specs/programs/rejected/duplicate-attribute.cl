class A {
  n : Int;
  n : Int;  -- error: attribute `n` is defined twice in class `A`
};
class Main { main() : Int { 0 }; };
