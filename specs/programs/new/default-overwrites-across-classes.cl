-- A child's default is assigned after the parent's initializers, whatever they stored.
class Parent { ready : Object <- prepare(); prepare() : Object { 0 }; };
class Child inherits Parent {
  friend : Object;                     -- warning: overwrites
  prepare() : Object { friend <- self };
  friend() : Object { friend };
};

class Main inherits IO {
  yes(b : Bool) : SELF_TYPE { out_string(if b then "true\n" else "false\n" fi) };

  main() : Object {{
    yes(isvoid (new Child).friend());  -- out: true
  }};
};
