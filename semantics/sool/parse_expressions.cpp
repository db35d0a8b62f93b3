#include <algorithm>

#include "semantics/core/source_faults.h"
#include "semantics/sool/parser.h"
#include "specs/limits.h"

namespace cool::sool {

Expr* Parser::finish(Expr e) {
  e.span = since(e.span);
  for (const Expr* part : e.parts) e.height = std::max(e.height, part->height + 1);
  for (const Declaration& x : e.declarations)
    e.height = std::max(e.height, x.value != nullptr ? x.value->height + 1 : 1);
  if (e.height <= limits::nesting) return program_.make(std::move(e));
  report_nested_too_deeply(e.span, diagnostics_);
  throw GivenUp();
}

// S ::= S ; S
Expr* Parser::statements() {
  Expr e{Kind::Statements, peek().span};
  list([&] { return !at("}") && !at("return"); }, [&] { e.parts.push_back(statement()); });
  if (!e.parts.empty()) return finish(std::move(e));
  e.parts.push_back(program_.make({Kind::Nop, e.span}));
  return program_.make(std::move(e));
}

Expr* Parser::braced_statements() {
  expect("{");
  Expr* e = statements();
  expect("}");
  return e;
}

// S ::= if E then { S } else { S } | while E do { S } | E := E | E
Expr* Parser::statement() {
  const Level level(*this);
  const Span start = peek().span;
  if (accept("if")) {
    Expr e{Kind::If, start, {expression()}};
    expect("then");
    e.parts.push_back(braced_statements());
    e.parts.push_back(!accept("else") ? program_.make({Kind::Nop, start})
                      : at("if")      ? statement()
                                      : braced_statements());
    return finish(std::move(e));
  }
  if (accept("while"))
    return finish({Kind::While, start, {expression(), (expect("do"), braced_statements())}});
  Expr* e = expression();
  return accept(":=") ? finish({Kind::Assignment, start, {e, expression()}}) : e;
}

// Operators, by how tightly they bind; `not` and `-` before an operand have levels of their own.
Expr* Parser::expression(std::size_t level) {
  static const std::vector<std::vector<std::string_view>> operators{
      {"or"}, {"and"}, {}, {"=", "<>", "<", "<=", ">", ">="}, {"+", "-"}, {"*", "/", "mod"}};
  constexpr std::size_t level_of_not = 2;
  const Level nesting(*this);
  const Token& first = peek();
  Expr* left = nullptr;
  if (accept("not") || accept("-")) {
    left = finish({Kind::Operation,
                   first.span,
                   {expression(first.text == "not" ? level_of_not : operators.size())},
                   {first.text, first.span}});
  } else {
    left = postfix(primary(), true, true);
  }
  while (true) {
    const auto binds = [&](const auto& row) {
      return std::any_of(row.begin(), row.end(), [&](auto op) { return at(op); });
    };
    const auto row = std::find_if(operators.begin() + static_cast<std::ptrdiff_t>(level),
                                  operators.end(), binds);
    if (row == operators.end()) return left;
    const Token& op = tokens_[at_++];
    left = finish({Kind::Operation,
                   first.span,
                   {left, expression(static_cast<std::size_t>(row - operators.begin()) + 1)},
                   {op.text, op.span}});
  }
}

// E ::= E . l | E <- m | E ( E, ... ), where no arguments stand for `()`
Expr* Parser::postfix(Expr* e, bool takes_sends, bool takes_arguments) {
  while (true) {
    if (at(".") && peek(1).kind == Token::Kind::Word && accept(".")) {
      e = finish({Kind::Field, e->span, {e}, word("a label")});
    } else if (takes_sends && accept("<-")) {
      e = finish({Kind::Message, e->span, {e}, word("a method's name")});
    } else if (takes_arguments && at("(") && !at("{", 1)) {
      Expr call{Kind::Application, e->span, {e}};
      const Span opener = tokens_[at_++].span;
      if (at(")")) call.parts.push_back(program_.make({Kind::Unit, opener.through(peek().span)}));
      while (!at(")") && (call.parts.size() == 1 || accept(",")))
        call.parts.push_back(expression());
      expect(")");
      e = finish(std::move(call));
    } else {
      return e;
    }
  }
}

// E ::= id | c | nil | () | nop | val E | ref E | new E | ( E ) | ...
Expr* Parser::primary() {
  const Level level(*this);
  const Token& token = peek();
  const Span start = token.span;
  if (token.kind == Token::Kind::Word) return finish({Kind::Identifier, start, {}, word("")});
  if (token.kind == Token::Kind::Constant) {
    ++at_;
    return finish({Kind::Constant,
                   start,
                   {},
                   {token.text, start},
                   program_.named(std::string(token.type), start)});
  }
  if (accept("nil") || accept("nop"))
    return finish({token.text == "nil" ? Kind::Nil : Kind::Nop, start});
  if (accept("val")) return finish({Kind::Val, start, {postfix(primary(), false, false)}});
  if (accept("ref")) return finish({Kind::Ref, start, {expression()}});
  if (accept("new")) return finish({Kind::New, start, {postfix(primary(), false, true)}});
  if (accept("function")) return function(start);
  if (accept("class")) return class_expression(start);
  if (!accept("(")) unexpected("an expression");
  if (accept(")")) return finish({Kind::Unit, start});
  Expr* e = expression();
  expect(")");
  e->span = since(start);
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
  expect("("), e.parts.push_back(record()), expect(","), e.parts.push_back(record()), expect(")");
  if (parent != nullptr) e.parts.push_back(parent);
  return finish(std::move(e));
}

// R ::= {| l : T = E; ... |}
Expr* Parser::record() {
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
