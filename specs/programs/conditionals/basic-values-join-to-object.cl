-- Branches of different basic classes give an object that knows its class.
class Main inherits IO {
  line(s : String) : SELF_TYPE { out_string(s).out_string("\n") };
  pick(n : Int) : Object { if n = 0 then 0 else if n = 1 then false else "" fi fi };

  main() : Object {{
    line(pick(0).type_name());                            -- out: Int
    line(pick(1).type_name());                            -- out: Bool
    line(pick(2).type_name());                            -- out: String
    line(if 1 < 2 then 1 + 2 else 1 < 2 fi.type_name());  -- out: Int
  }};
};
