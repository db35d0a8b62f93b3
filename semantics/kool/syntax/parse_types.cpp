// The grammar of types.
#include "semantics/kool/syntax/parser.h"

namespace cool::kool {
namespace {

Type primitive_named(const Token& token) {
  for (const Type T : {Void, Int, Bool, String}) {
    if (token.kind == Token::Kind::Reserved && token.span.text() == T->name) return T;
  }
  return unknown;
}

}  // namespace

void declare_classes(const std::vector<Token>& tokens, TypeTable& types) {
  for (std::size_t i = 1; i < tokens.size(); ++i) {
    if (tokens[i - 1].is("class") && tokens[i].is_name())
      types.declare_class(tokens[i].span.text());
  }
}

// Whether a statement starts with a type. What can be an expression is one: `f(x);`, `(C) x;`.
bool Parser::at_type() const {
  std::size_t i = 0;
  while (peek(i).is("(")) ++i;
  if (primitive_named(peek(i)) != unknown) return true;
  if (!peek(i++).is_name()) return false;
  if (i == 1 && peek(i).is_name()) return true;
  while (peek(i).is(")")) ++i;
  return peek(i).is("->") || peek(i).is(",") || (peek(i).is("[") && peek(i + 1).is("]"));
}

Type Parser::type(std::vector<Span>& class_names) {
  const std::vector<Type> types = type_list(class_names);
  if (types.size() > 1) unexpected("`->` after a list of types");
  return types.front();
}

// Operand, …, Operand [-> Type]
std::vector<Type> Parser::type_list(std::vector<Span>& class_names) {
  const Nesting nesting(*this);
  std::vector<Type> types = type_operand(class_names);
  if (types.size() == 1) {
    while (accept(",")) {
      const std::vector<Type> next = type_operand(class_names);
      if (next.size() > 1) unexpected("`->` after a list of types");
      types.push_back(next.front());
    }
  }
  if (!accept("->")) return types;
  const Type result = type(class_names);
  return {program_.types.function(std::move(types), result)};
}

// One type, or several in parentheses as in `(int, int) -> int`.
std::vector<Type> Parser::type_operand(std::vector<Span>& class_names) {
  Type T = primitive_named(peek());
  if (T != unknown) {
    take();
  } else if (accept("(")) {
    std::vector<Type> types = type_list(class_names);
    expect(")");
    if (types.size() > 1) return types;
    T = types.front();
  } else {
    class_names.push_back(expect_name("a type"));
    T = program_.types.class_named(class_names.back().text());
  }
  for (std::size_t dimensions = 1; accept("["); ++dimensions) {
    limit_depth(dimensions);
    expect("]");
    T = program_.types.array_of(T);
  }
  return {T};
}

}  // namespace cool::kool
