-- A whole program: reads a text in a small Lisp with closures, and runs it, again and again.
class Binding {
  name : String;
  value : Object;
  outer : Binding;
  init(n : String, v : Object, o : Binding) : Binding {{ name <- n; value <- v; outer <- o; self; }};
  find(n : String) : Object { if n = name then value else outer.find(n) fi };
  set(v : Object) : Object { value <- v };
};

class Closure {
  formal : String;
  body : Term;
  scope : Binding;
  init(f : String, b : Term, s : Binding) : Closure {{ formal <- f; body <- b; scope <- s; self; }};
  apply(argument : Object) : Object { body.eval((new Binding).init(formal, argument, scope)) };
};

class Term {
  eval(scope : Binding) : Object { abort() };
  number(scope : Binding) : Int { case eval(scope) of i : Int => i; esac };
};

class Number inherits Term {
  value : Object;
  init(v : Int) : Term {{ value <- v; self; }};
  eval(scope : Binding) : Object { value };
};

class Variable inherits Term {
  name : String;
  init(n : String) : Term {{ name <- n; self; }};
  eval(scope : Binding) : Object { scope.find(name) };
};

-- The forms in parentheses.
class Form inherits Term {
  name : String;
  a : Term;
  b : Term;
  c : Term;
  named(n : String) : Form {{ name <- n; self; }};
  add(part : Term) : Term { if isvoid a then a <- part else if isvoid b then b <- part else c <- part fi fi };
};
class Plus inherits Form { eval(scope : Binding) : Object { a.number(scope) + b.number(scope) }; };
class Minus inherits Form { eval(scope : Binding) : Object { a.number(scope) - b.number(scope) }; };
class Times inherits Form { eval(scope : Binding) : Object { a.number(scope) * b.number(scope) }; };
class Less inherits Form {
  eval(scope : Binding) : Object { if a.number(scope) < b.number(scope) then 1 else 0 fi };
};
class Choice inherits Form {
  eval(scope : Binding) : Object { if a.number(scope) = 0 then c.eval(scope) else b.eval(scope) fi };
};
class Lambda inherits Form { eval(scope : Binding) : Object { (new Closure).init(name, a, scope) }; };
class Define inherits Form {
  eval(scope : Binding) : Object {
    let inner : Binding <- (new Binding).init(name, 0, scope) in { inner.set(a.eval(inner)); b.eval(inner); }
  };
};
class Apply inherits Form {
  eval(scope : Binding) : Object { case a.eval(scope) of f : Closure => f.apply(b.eval(scope)); esac };
};

class Reader {
  text : String;
  at : Int;
  init(t : String) : Reader {{ text <- t; self; }};
  here() : String { text.substr(at, 1) };
  ends_word() : Bool { let c : String <- here() in if c = " " then true else if c = "(" then true else c = ")" fi fi };
  token() : String {{
    while here() = " " loop at <- at + 1 pool;
    let start : Int <- at in {
      if ends_word() then at <- at + 1 else while not ends_word() loop at <- at + 1 pool fi;
      text.substr(start, at - start);
    };
  }};
  digit(c : String) : Int {
    let d : Int <- 9 in {
      while if d < 0 then false else not "0123456789".substr(d, 1) = c fi loop d <- d - 1 pool;
      d;
    }
  };
  atom(word : String) : Term {
    if digit(word.substr(0, 1)) < 0 then (new Variable).init(word) else
      let n : Int, i : Int in {
        while i < word.length() loop { n <- n * 10 + digit(word.substr(i, 1)); i <- i + 1; } pool;
        (new Number).init(n);
      }
    fi
  };
  form(head : String) : Form {
    if head = "+" then new Plus else if head = "-" then new Minus else
    if head = "*" then new Times else if head = "<" then new Less else
    if head = "if" then new Choice else if head = "fun" then (new Lambda).named(token()) else
    if head = "let" then (new Define).named(token()) else
    let call : Form <- new Apply in { call.add(term(head)); call; }
    fi fi fi fi fi fi fi
  };
  term(first : String) : Term {
    if first = "(" then
      let whole : Form <- form(token()), next : String in {
        while not (next <- token()) = ")" loop whole.add(term(next)) pool;
        whole;
      }
    else atom(first) fi
  };
};

class Main inherits IO {
  source : String <- "(let fib (fun n (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) "
    .concat("(let twice (fun f (fun x (f (f x)))) ")
    .concat("(let squares (fun n (if n (+ (* n n) (squares (- n 1))) 0)) ")
    .concat("(+ (fib 10) ((twice (twice (fun k (+ k round)))) (squares 25))))))");
  main() : Object {
    let round : Int <- in_int(), total : Int, none : Binding in {
      while 0 < round loop
        let reader : Reader <- (new Reader).init(source) in {
          total <- total + reader.term(reader.token()).number((new Binding).init("round", round, none));
          round <- round - 1;
        }
      pool;
      out_int(total).out_string("\n");
    }
  };
};
