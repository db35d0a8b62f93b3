-- abort names the receiver's class, whatever type_name says.
class Parent {
  give_up() : Object { abort() };  -- runtime error: abort called from class Child
};
class Child inherits Parent { type_name() : String { "Disguise" }; };

class Main { main() : Object { (new Child).give_up() }; };
