// The productions of statements and expressions.
#include <algorithm>

#include "semantics/sool/syntax/parser.h"

namespace cool::sool {

// S ::= S ; S
Expr* Parser::statements() {
  Expr e{Kind::Statements, peek().span};
  list([&] { return !at("}") && !at("return"); }, [&] { e.parts.push_back(statement()); });
  if (!e.parts.empty()) return finish(std::move(e));
  e.parts.push_back(program_.make({Kind::Nop, e.span}));
  return program_.make(std::move(e));
}

Expr* Parser::braced_statements() {
  const Level level(*this);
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
  const Level level(*this);
  const Span start = tokens_[at_++].span;
  Expr* condition = expression();
  expect("then");
  Expr* yes = braced_statements();
  Expr* no = !accept("else") ? node(Kind::Nop, start)
             : at("if")      ? conditional()
                             : braced_statements();
  return node(Kind::If, start, {condition, yes, no});
}

// S ::= while E do { S }
Expr* Parser::loop() {
  const Level level(*this);
  const Span start = tokens_[at_++].span;
  Expr* condition = expression();
  expect("do");
  return node(Kind::While, start, {condition, braced_statements()});
}

// Operators, by how tightly they bind; `not` and `-` before an operand have levels of their own.
Expr* Parser::expression(std::size_t level) {
  static const std::vector<std::vector<std::string_view>> operators{
      {"or"}, {"and"}, {}, {"=", "<>", "<", "<=", ">", ">="}, {"+", "-"}, {"*", "/", "mod"}};
  constexpr std::size_t level_of_not = 2;
  Expr* left = at("not") ? prefix(level_of_not)
               : at("-") ? prefix(operators.size())
                         : postfix(primary(), true, true);
  while (true) {
    const auto binds = [&](const auto& row) {
      return std::any_of(row.begin(), row.end(), [&](auto op) { return at(op); });
    };
    const auto row = std::find_if(operators.begin() + static_cast<std::ptrdiff_t>(level),
                                  operators.end(), binds);
    if (row == operators.end()) return left;
    const Token& op = tokens_[at_++];
    Expr* right = expression(static_cast<std::size_t>(row - operators.begin()) + 1);
    left = node(Kind::Operation, left->span, {left, right}, &op);
  }
}

// E ::= not E | - E
Expr* Parser::prefix(std::size_t level) {
  const Level nesting(*this);
  const Token& op = tokens_[at_++];
  return node(Kind::Operation, op.span, {expression(level)}, &op);
}

// E ::= E . l | E <- m | E ( E, ... )
Expr* Parser::postfix(Expr* e, bool takes_sends, bool takes_arguments) {
  while (true) {
    if (at(".") && peek(1).kind == Token::Kind::Name && accept(".")) {
      e = node(Kind::Field, e->span, {e}, &tokens_[at_++]);
    } else if (takes_sends && accept("<-")) {
      if (peek().kind != Token::Kind::Name) unexpected("a method's name");
      e = node(Kind::Message, e->span, {e}, &tokens_[at_++]);
    } else if (takes_arguments && at("(") && !at("{", 1)) {
      e = application(e);
    } else {
      return e;
    }
  }
}

// No arguments stand for `()`.
Expr* Parser::application(Expr* function) {
  const Level level(*this);
  const Span opener = tokens_[at_++].span;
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
  const Level level(*this);
  const Span start = peek().span;
  if (peek().kind == Token::Kind::Name) return node(Kind::Identifier, start, {}, &tokens_[at_++]);
  if (peek().kind == Token::Kind::Constant) return constant();
  if (accept("nil")) return node(Kind::Nil, start);
  if (accept("nop")) return node(Kind::Nop, start);
  if (accept("val")) return node(Kind::Val, start, {postfix(primary(), false, false)});
  if (accept("ref")) return node(Kind::Ref, start, {expression()});
  if (accept("new")) return node(Kind::New, start, {postfix(primary(), false, true)});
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
  const Token& token = tokens_[at_++];
  Expr* e = node(Kind::Constant, token.span, {}, &token);
  e->type = program_.named(std::string(token.type), token.span);
  return e;
}

// E ::= function ( id : T, ... ) : T is Blk
Expr* Parser::function(Span start) {
  const Level level(*this);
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
  const Level level(*this);
  Expr e{Kind::Record, peek().span};
  expect("{");
  list([&] { return !at("}"); },
       [&] {
         Declaration field = typed_name();
         expect("=");
         field.value = expression();
         e.declarations.push_back(std::move(field));
       });
  expect("}");
  return finish(std::move(e));
}

}  // namespace cool::sool
