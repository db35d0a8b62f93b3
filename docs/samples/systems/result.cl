class Food { };
class Milk inherits Food { litres() : Int { 1 }; };
class Shop { sell() : Food { new Food }; };
class Dairy inherits Shop { sell() : Milk { new Milk }; };
class Main { main() : Object { 0 }; };
