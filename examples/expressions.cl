-- Evaluates and prints arithmetic expression trees.
--
-- The trees are plain data. Each operation on them is one method, in which
-- `case` picks the branch for the closest ancestor of the node's class. Integers
-- are objects too, so a leaf is simply an Int.

class Operation {
  left : Object;
  right : Object;

  init(l : Object, r : Object) : SELF_TYPE {{ left <- l; right <- r; self; }};
  left() : Object { left };
  right() : Object { right };
};

class Sum inherits Operation {};
class Product inherits Operation {};

class Main inherits IO {
  value(tree : Object) : Int {
    case tree of
      n : Int => n;
      s : Sum => value(s.left()) + value(s.right());
      p : Product => value(p.left()) * value(p.right());
    esac
  };

  print(tree : Object) : SELF_TYPE {
    case tree of
      n : Int => out_int(n);
      s : Sum => print(s.left()).out_string(" + ").print(s.right());
      p : Product => print_factor(p.left()).out_string(" * ").print_factor(p.right());
    esac
  };

  -- Only a sum needs parentheses; the branch for Object takes everything else.
  print_factor(tree : Object) : SELF_TYPE {
    case tree of
      s : Sum => out_string("(").print(s).out_string(")");
      other : Object => print(other);
    esac
  };

  show(tree : Object) : SELF_TYPE {
    print(tree).out_string(" = ").out_int(value(tree)).out_string("\n")
  };

  main() : Object {{
    show((new Sum).init(2, (new Product).init(4, 7)));
    show((new Product).init((new Sum).init(2, 4), 7));
  }};
};

-- out: 2 + 4 * 7 = 30
-- out: (2 + 4) * 7 = 42
