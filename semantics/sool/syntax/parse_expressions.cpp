// The productions of statements and expressions.

#include "semantics/sool/syntax/parser.h"

namespace cool::sool {

namespace {

enum Precedence { NotInfix = -1, Or, And, Comparison, Sum, Product, Negation };

Precedence precedence_of(const Token& op) {
  if (op.is("or")) return Or;
  if (op.is("and")) return And;
  if (op.is("+") || op.is("-")) return Sum;
  if (op.is("*") || op.is("/") || op.is("mod")) return Product;
  if (op.is("=") || op.is("<>") || op.is("<") || op.is("<=") || op.is(">") || op.is(">="))
    return Comparison;
  return NotInfix;
}

}  // namespace

// S ::= S ; S
Expr* Parser::statements() {
  Expr e{Kind::Statements, peek().span};
  list("return", [&] { e.parts.push_back(statement()); });
  if (!e.parts.empty()) return finish(std::move(e));
  e.parts.push_back(program_.make({Kind::Nop, e.span}));
  return program_.make(std::move(e));
}

Expr* Parser::braced_statements() {
  const Nesting nesting(*this);
  expect("{");
  Expr* e = statements();
  expect("}");
  return e;
}

// S ::= if ... | while ... | E := E | E
Expr* Parser::statement() {
  if (at("if")) return conditional();
  if (at("while")) return loop();
  Expr* e = expression();
  return accept(":=") ? node(Kind::Assignment, e->span, {e, expression()}) : e;
}

// S ::= if E then { S } [ else { S } ]
Expr* Parser::conditional() {
  const Nesting nesting(*this);
  const Span start = take().span;
  Expr* condition = expression();
  expect("then");
  Expr* yes = braced_statements();
  if (!accept("else")) return node(Kind::If, start, {condition, yes, node(Kind::Nop, start)});
  return node(Kind::If, start, {condition, yes, at("if") ? conditional() : braced_statements()});
}

// S ::= while E do { S }
Expr* Parser::loop() {
  const Nesting nesting(*this);
  const Span start = take().span;
  Expr* condition = expression();
  expect("do");
  return node(Kind::While, start, {condition, braced_statements()});
}

// E ::= E op E, by precedence climbing
Expr* Parser::expression(int at_least) {
  Expr* left = at("not") || at("-") ? prefix() : postfix();
  while (precedence_of(peek()) >= at_least) {
    const Token& op = take();
    Expr* right = expression(precedence_of(op) + 1);
    left = node(Kind::Operation, left->span, {left, right}, op.name());
  }
  return left;
}

// E ::= not E | - E
Expr* Parser::prefix() {
  const Nesting nesting(*this);
  const Token& op = take();
  Expr* operand = expression(op.is("not") ? Comparison : Negation);
  return node(Kind::Operation, op.span, {operand}, op.name());
}

// E ::= E . l | E <- m | E ( E, ... )
Expr* Parser::postfix(Suffixes allowed) {
  Expr* e = primary();
  while (true) {
    if (peek(1).is_name() && accept(".")) {
      e = node(Kind::Field, e->span, {e}, take().name());
    } else if (allowed == Suffixes::ArgumentsAndMessages && accept("<-")) {
      e = node(Kind::Message, e->span, {e}, expect_name("a method's name"));
    } else if (allowed != Suffixes::None && at("(") && !peek(1).is("{")) {
      e = application(e);
    } else {
      return e;
    }
  }
}

// No arguments stand for `()`.
Expr* Parser::application(Expr* function) {
  const Nesting nesting(*this);
  const Span opener = take().span;
  if (accept(")"))
    return node(Kind::Application, function->span, {function, node(Kind::Unit, opener)});
  std::vector<Expr*> parts{function};
  do {
    parts.push_back(expression());
  } while (accept(","));
  expect(")");
  return node(Kind::Application, function->span, std::move(parts));
}

// E ::= id | c | nil | () | nop | val E | ref E | new E | ( E ) | ...
Expr* Parser::primary() {
  const Nesting nesting(*this);
  const Span start = peek().span;
  if (peek().is_name()) return node(Kind::Identifier, start, {}, take().name());
  if (peek().kind == Token::Kind::Constant) return constant();
  if (accept("nil")) return node(Kind::Nil, start);
  if (accept("nop")) return node(Kind::Nop, start);
  if (accept("val")) return node(Kind::Val, start, {postfix(Suffixes::None)});
  if (accept("ref")) return node(Kind::Ref, start, {expression()});
  if (accept("new")) return node(Kind::New, start, {postfix(Suffixes::Arguments)});
  if (accept("function")) return function(start);
  if (accept("class")) return class_expression(start);
  if (!accept("(")) unexpected("an expression");
  if (accept(")")) return node(Kind::Unit, start);
  Expr* e = expression();
  expect(")");
  e->span = since(start);
  return e;
}

Expr* Parser::constant() {
  const Token& token = take();
  Expr* e = node(Kind::Constant, token.span, {}, token.name());
  e->type = program_.named(std::string(token.type), token.span);
  return e;
}

// E ::= function ( id : T, ... ) : T is Blk
Expr* Parser::function(Span start) {
  const Nesting nesting(*this);
  Expr e{.kind = Kind::Function, .span = start, .declarations = parameters()};
  expect(":");
  e.type = type();
  expect("is");
  e.parts.push_back(block());
  return finish(std::move(e));
}

// E ::= class [ inherits E modifies l, ... ] ( R , R )
Expr* Parser::class_expression(Span start) {
  Expr e{Kind::Class, start};
  Expr* parent = accept("inherits") ? superclass(e.modifies) : nullptr;
  expect("(");
  e.parts.push_back(record());
  expect(",");
  e.parts.push_back(record());
  expect(")");
  if (parent != nullptr) e.parts.push_back(parent);
  return finish(std::move(e));
}

// R ::= {| l : T = E; ... |}
Expr* Parser::record() {
  const Nesting nesting(*this);
  Expr e{Kind::Record, peek().span};
  braced_list([&] {
    Declaration field = typed_name();
    expect("=");
    field.value = expression();
    e.declarations.push_back(std::move(field));
  });
  return finish(std::move(e));
}

}  // namespace cool::sool
