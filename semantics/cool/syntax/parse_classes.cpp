// The productions of programs, classes and features.
#include "semantics/cool/syntax/parser.h"

namespace cool {

// program ::= [[ class; ]]+
void Parser::parse_classes() {
  const auto skip_class = [&](std::size_t start) {
    if (position() == start) take();
    skip_to_class();
  };
  parse_input(
      [&] { parse_list([&] { return !at_end(); }, [&] { class_definition(); }, skip_class); });
}

// class ::= class TYPE [ inherits TYPE ] { [[ feature; ]]* }
void Parser::class_definition() {
  begin_class();
  Class C;
  const Span start = expect(TokenKind::Class).span;
  C.name = expect_name(TokenKind::TypeName);
  if (accept(TokenKind::Inherits)) C.parent_name = expect_name(TokenKind::TypeName);
  features(C);
  C.span = since(start);
  tree_.classes.push_back(std::move(C));
  expect_terminator("the class", TokenKind::End);
  skip_extra_semicolon("one `;` ends a class");
}

void Parser::features(Class& C) {
  const std::size_t opener = position();
  expect(TokenKind::LeftBrace);
  const auto has_next = [&] {
    const bool class_begins = at(TokenKind::Class) && !peek(1).is(TokenKind::Colon);
    if (class_begins || at_end()) unclosed(opener, TokenKind::RightBrace);
    return !accept(TokenKind::RightBrace);
  };
  const auto item = [&] {
    C.features.push_back(feature());
    const bool is_method = std::holds_alternative<Method>(C.features.back());
    expect_terminator(is_method ? "the method" : "the attribute", TokenKind::RightBrace);
    skip_extra_semicolon("one `;` ends a feature");
  };
  parse_list(has_next, item, [&](std::size_t start) { skip_item(start, TokenKind::RightBrace); });

  // After an error, the `}` just taken may have been a method's. If no class follows it, what does
  // follow is probably the rest of this class, and is skipped without a message.
  const TokenKind next = peek(at(TokenKind::Semicolon) ? 1 : 0).kind;
  if (class_has_error() && next != TokenKind::Class && next != TokenKind::End) throw SyntaxError();
}

// feature ::= ID ( [ formal [[ , formal ]]* ] ) : TYPE { expr }
//           | ID : TYPE [ <- expr ]
Feature Parser::feature() {
  if (!at(TokenKind::ObjectName)) unexpected("an attribute or a method", TokenKind::ObjectName);
  Name name = expect_name(TokenKind::ObjectName);
  if (at(TokenKind::LeftParen)) return method(std::move(name));
  if (!accept(TokenKind::Colon)) unexpected("`:` or `(`", TokenKind::Colon);
  Name type_name = expect_name(TokenKind::TypeName);
  return tree_.make_attribute(name, std::move(type_name), initializer());
}

Method Parser::method(Name name) {
  Method f;
  f.name = std::move(name);
  expect(TokenKind::LeftParen);
  if (!accept(TokenKind::RightParen)) {
    do {
      f.formals.push_back(formal());
    } while (accept(TokenKind::Comma));
    if (!accept(TokenKind::RightParen)) unexpected("`,` or `)`", TokenKind::Comma);
  }
  expect(TokenKind::Colon);
  f.result_name = expect_name(TokenKind::TypeName);
  const std::size_t opener = position();
  expect(TokenKind::LeftBrace);
  f.body = expression();
  expect_within(opener, TokenKind::RightBrace);
  f.span = since(f.name.span);
  return f;
}

// formal ::= ID : TYPE
Formal Parser::formal() {
  Name name = expect_name(TokenKind::ObjectName);
  expect(TokenKind::Colon);
  return {{std::move(name)}, expect_name(TokenKind::TypeName)};
}

}  // namespace cool
