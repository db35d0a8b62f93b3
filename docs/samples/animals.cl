class Animal { legs() : Int { 4 }; };
class Bird inherits Animal {
  legs() : Int { 2 };
  wings() : Int { 2 };
};
