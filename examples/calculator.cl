-- A calculator: reads one expression a line, up to an empty line or the end of
-- the input. Try: echo '2 * (3 + 4)' | scripts/run examples/calculator.cl
--
-- The parser is recursive descent: one method for each production.

class Scanner {
  text : String;
  position : Int;

  init(line : String) : SELF_TYPE {{ text <- line; self; }};

  -- Steps over the next character if it is c.
  take(c : String) : Bool {
    if position = text.length() then false else
    if text.substr(position, 1) = c then { position <- position + 1; true; } else false fi fi
  };

  skip_blanks() : SELF_TYPE {{ while take(" ") loop 0 pool; self; }};
  take_symbol(c : String) : Bool { skip_blanks().take(c) };
  at_end() : Bool {{ skip_blanks(); position = text.length(); }};

  -- Steps over a digit and gives its value, or gives ~1.
  take_digit() : Int {
    let d : Int <- 9 in {
      while if d < 0 then false else not take("0123456789".substr(d, 1)) fi loop d <- d - 1 pool;
      d;
    }
  };
};

class Calculator inherits Scanner {
  error : String;

  -- Keeps the first error only: the others follow from it.
  fail(message : String) : Int {{ if error = "" then error <- message else 0 fi; 0; }};

  -- sum ::= product (("+" | "-") product)*
  sum() : Int { rest_of_sum(product()) };
  rest_of_sum(left : Int) : Int {
    if take_symbol("+") then rest_of_sum(left + product()) else
    if take_symbol("-") then rest_of_sum(left - product()) else left fi fi
  };

  -- product ::= factor (("*" | "/") factor)*
  product() : Int { rest_of_product(factor()) };
  rest_of_product(left : Int) : Int {
    if take_symbol("*") then rest_of_product(left * factor()) else
    if take_symbol("/") then rest_of_product(divide(left, factor())) else left fi fi
  };
  divide(a : Int, b : Int) : Int { if b = 0 then fail("division by zero") else a / b fi };

  -- factor ::= "-" factor | "(" sum ")" | number
  factor() : Int {
    if take_symbol("-") then ~factor() else
    if take_symbol("(") then
      let inner : Int <- sum() in if take_symbol(")") then inner else fail("expected )") fi
    else
      number()
    fi fi
  };

  -- number ::= digit+
  number() : Int {
    let n : Int <- take_digit(), digit : Int in
      if n < 0 then fail("expected a number") else {
        while 0 <= (digit <- take_digit()) loop n <- 10 * n + digit pool;
        n;
      } fi
  };

  answer(io : IO) : IO {
    let value : Int <- sum() in {
      if at_end() then 0 else fail("expected an operator") fi;
      if error = "" then io.out_int(value) else io.out_string(error) fi;
    }
  };
};

-- in_string keeps what Windows adds to a text file: a byte-order mark at its
-- start, and a carriage return at the end of each line. This takes them off.
class LineReader inherits IO {
  byte_order_mark : String <- "﻿";  -- three bytes, which most editors do not show
  visible : String <- " !\"#$%&'()*+,-./0123456789:;<=>?@[\\]^_`{|}~"
    .concat("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

  read_line() : String { without_return(without_mark(in_string())) };

  without_mark(s : String) : String {
    if s.length() < 3 then s else
    if s.substr(0, 3) = byte_order_mark then s.substr(3, s.length() - 3) else s fi fi
  };

  -- Cool has no escape for a carriage return, so it is known by not being visible.
  without_return(s : String) : String {
    if s = "" then s else
    if is_visible(s.substr(s.length() - 1, 1)) then s else s.substr(0, s.length() - 1) fi fi
  };

  is_visible(c : String) : Bool {
    let i : Int <- visible.length() - 1 in {
      while if i < 0 then false else not visible.substr(i, 1) = c fi loop i <- i - 1 pool;
      0 <= i;
    }
  };
};

class Main inherits LineReader {
  main() : Object {
    let line : String in
      while not (line <- read_line()) = "" loop
        (new Calculator).init(line).answer(self).out_string("\n")
      pool
  };
};

-- in: 2 * (3 + 4)
-- out: 14
-- in: 100 - 20 - -3 * 4
-- out: 92
-- in: 1 / (2 - 2)
-- out: division by zero
-- in: (1 + 2
-- out: expected )
