class Duck { speak() : String { "quack" }; };
class Robot { speak() : String { "beep" }; };
class Main { main() : Duck { new Robot }; };
