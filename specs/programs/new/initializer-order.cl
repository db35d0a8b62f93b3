-- Initializers run from the greatest ancestor down, in the order of the text (5).
class C inherits B { e : Object <- out_string("e"); a2 : Object <- out_string("f\n"); };
class A inherits IO { z : Object <- out_string("a"); y : Object <- out_string("b"); };
class Between inherits A {};
class B inherits Between { d : Object <- out_string("c"); c : Object <- out_string("d"); };

class Main { main() : Object { new C }; };
-- out: abcdef
