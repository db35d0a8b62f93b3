-- Main may inherit its method main.
-- dialect: virginia
class Base inherits IO { main() : Object { out_string(type_name().concat("\n")) }; };
class Main inherits Base {};
-- out: Main
