// The grammar of expressions, by precedence climbing.
#include <algorithm>
#include <utility>

#include "semantics/kool/syntax/parser.h"

namespace cool::kool {
namespace {

// From the weakest. Unlike in C, `&&` and `||` share a level and `!` is weaker than a comparison.
enum Precedence { Assignment, Logical, Comparison, Sum, Product, ClassTest };

struct Infix {
  const char* symbol;
  ExprKind kind;
  Precedence precedence;
};

constexpr Infix infixes[] = {{"=", ExprKind::Assign, Assignment},
                             {"&&", ExprKind::Logic, Logical},
                             {"||", ExprKind::Logic, Logical},
                             {"<", ExprKind::Compare, Comparison},
                             {"<=", ExprKind::Compare, Comparison},
                             {">", ExprKind::Compare, Comparison},
                             {">=", ExprKind::Compare, Comparison},
                             {"==", ExprKind::Equal, Comparison},
                             {"!=", ExprKind::Equal, Comparison},
                             {"+", ExprKind::Plus, Sum},
                             {"-", ExprKind::Arith, Sum},
                             {"*", ExprKind::Arith, Product},
                             {"/", ExprKind::Arith, Product},
                             {"%", ExprKind::Arith, Product},
                             {"instanceOf", ExprKind::InstanceOf, ClassTest}};

const Infix* infix_of(const Token& token) {
  for (const Infix& infix : infixes) {
    if (token.is(infix.symbol)) return &infix;
  }
  return nullptr;
}

}  // namespace

const Expr* Parser::expression(int at_least) {
  const Nesting nesting(*this);
  const Span start = peek().span;
  const Expr* left = prefix();
  bool has_compared = false;
  while (true) {
    const Infix* op = infix_of(peek());
    if (op == nullptr || op->precedence < at_least) return left;
    const bool compares = op->precedence == Comparison;
    if (compares && has_compared) unexpected("parentheses around one of two comparisons");
    has_compared = compares;
    const Span word = take().span;
    if (op->kind == ExprKind::InstanceOf) {
      left = make(op->kind, start, expect_name("the name of a class"), {left});
    } else {
      const Expr* right =
          expression(op->precedence == Assignment ? Assignment : op->precedence + 1);
      left = make(op->kind, start, word, {left, right});
    }
  }
}

const Expr* Parser::prefix() {
  const Span start = peek().span;
  if (accept("!")) return make(ExprKind::Not, start, start, {expression(Comparison)});
  if (accept("-")) return make(ExprKind::Negate, start, start, {expression(ClassTest)});
  if (accept("++")) return make(ExprKind::Increment, start, start, {expression(ClassTest + 1)});
  if (!at_cast()) return postfix(at("(") ? parenthesised() : primary());
  take();
  const Span target = take().span;
  take();
  return make(ExprKind::Cast, start, target, {expression(ClassTest + 1)});
}

// `(C) x` is a cast. `(x)(y)` is one only if x names a class, and is otherwise a call.
bool Parser::at_cast() const {
  if (!at("(") || !peek(1).is_name() || !peek(2).is(")")) return false;
  const Token& next = peek(3);
  if (next.is("(")) return program_.types.class_named(peek(1).span.text()) != unknown;
  if (next.kind != Token::Kind::Reserved) return next.kind != Token::Kind::End;
  return next.is("this") || next.is("super") || next.is("new") || next.is("true") ||
         next.is("false") || next.is("read") || next.is("sizeOf");
}

const Expr* Parser::postfix(const Expr* e) {
  for (;;) {
    if (accept(".")) {
      e = make(ExprKind::Member, e->span, expect_name("the name of a member"), {e});
    } else if (accept("(")) {
      e = make(ExprKind::Call, e->span, e->word, list_until(")", {e}));
    } else if (accept("[")) {
      if (at("]")) unexpected("an index");
      e = make(ExprKind::Index, e->span, e->word, list_until("]", {e}));
    } else {
      return e;
    }
  }
}

const Expr* Parser::primary() {
  const Span start = peek().span;
  if (peek().is_name()) return make(ExprKind::Identifier, start, take().span);
  if (peek().type == "int") return make(ExprKind::Integer, start, take().span);
  if (peek().type == "string") return make(ExprKind::String, start, take().span);
  if (accept("true") || accept("false")) return make(ExprKind::Boolean, start, start);
  if (accept("this")) return make(ExprKind::This, start, start);
  if (accept("super")) return make(ExprKind::Super, start, start);
  if (accept("sizeOf")) return make(ExprKind::SizeOf, start, start, {condition()});
  if (accept("read")) {
    expect("(");
    expect(")");
    return make(ExprKind::Read, start, start);
  }
  if (accept("new")) {
    const Span made = expect_name("the name of a class");
    expect("(");
    return make(ExprKind::New, start, made, list_until(")"));
  }
  if (at("spawn")) return spawn();
  unexpected("an expression");
}

const Expr* Parser::parenthesised() {
  const Span start = peek().span;
  Expr e = *condition();
  e.span = since(start);
  return &program_.expressions.emplace_back(std::move(e));
}

// Statements have no height, so a block's is that of the tallest expression in it.
const Expr* Parser::spawn() {
  const Span start = take().span;
  const std::size_t outer = std::exchange(max_height_, 0);
  const Stmt* body = finish(block());
  const std::size_t height = max_height_ + 1;
  max_height_ = std::max(outer, height);
  return &program_.expressions.emplace_back(
      Expr{ExprKind::Spawn, since(start), start, {}, body, height});
}

auto Parser::list_until(Terminal close, Expressions list) -> Expressions {
  if (accept(close)) return list;
  do {
    list.push_back(expression());
  } while (accept(","));
  expect(close);
  return list;
}

// The expression ends at the token just read.
const Expr* Parser::make(ExprKind kind, Span start, Span word, Expressions parts) {
  Expr e{kind, since(start), word, std::move(parts)};
  for (const Expr* part : e.parts) e.height = std::max(e.height, part->height + 1);
  limit_depth(e.height - 1);
  max_height_ = std::max(max_height_, e.height);
  return &program_.expressions.emplace_back(std::move(e));
}

}  // namespace cool::kool
