#include "semantics/cool/diagnostics.h"
#include "semantics/cool/syntax/parser.h"

namespace cool {

// program ::= [[ class; ]]+
void Parser::parse_classes() {
  while (!tokens_.at(TokenKind::End)) {
    const std::size_t start = tokens_.position();
    try {
      tokens_.begin_class();
      tree_.classes.push_back(class_definition());
      tokens_.expect_terminator("the class", TokenKind::End);
      tokens_.skip_extra_semicolon("one `;` ends a class");
    } catch (const SyntaxError&) {
      if (tokens_.position() == start) tokens_.take();
      tokens_.skip_to_class();
    } catch (const TooDeep&) {
      return;
    }
  }
}

// class ::= class TYPE [ inherits TYPE ] { [[ feature; ]]* }
Class Parser::class_definition() {
  Class C;
  const Span start = tokens_.expect(TokenKind::Class).span;
  C.name = tokens_.expect_name(TokenKind::TypeName);
  if (tokens_.accept(TokenKind::Inherits)) C.parent_name = tokens_.expect_name(TokenKind::TypeName);
  features(C);
  C.span = start.through(tokens_.previous().span);
  return C;
}

void Parser::features(Class& C) {
  const std::size_t opener = tokens_.position();
  tokens_.expect(TokenKind::LeftBrace);
  while (!tokens_.accept(TokenKind::RightBrace)) {
    const bool class_begins =
        tokens_.at(TokenKind::Class) && tokens_.peek(1).kind != TokenKind::Colon;
    if (class_begins || tokens_.at(TokenKind::End)) tokens_.unclosed(opener, TokenKind::RightBrace);
    const std::size_t start = tokens_.position();
    try {
      C.features.push_back(feature());
      const bool is_method = std::holds_alternative<Method>(C.features.back());
      tokens_.expect_terminator(is_method ? "the method" : "the attribute", TokenKind::RightBrace);
      tokens_.skip_extra_semicolon("one `;` ends a feature");
    } catch (const SyntaxError&) {
      tokens_.skip_item(start, TokenKind::RightBrace);
    }
  }
  // After an error this brace may be a method's, and then the rest of the class is not judged.
  const TokenKind next = tokens_.peek(tokens_.at(TokenKind::Semicolon) ? 1 : 0).kind;
  if (tokens_.class_has_error() && next != TokenKind::Class && next != TokenKind::End)
    throw SyntaxError();
}

// feature ::= ID ( [ formal [[ , formal ]]* ] ) : TYPE { expr }
//           | ID : TYPE [ <- expr ]
Feature Parser::feature() {
  if (!tokens_.at(TokenKind::ObjectName)) {
    tokens_.unexpected("an attribute or a method", TokenKind::ObjectName);
  }
  Name name = tokens_.expect_name(TokenKind::ObjectName);
  if (tokens_.at(TokenKind::LeftParen)) return method(std::move(name));
  if (!tokens_.accept(TokenKind::Colon)) tokens_.unexpected("`:` or `(`", TokenKind::Colon);
  Name type_name = tokens_.expect_name(TokenKind::TypeName);
  return tree_.make_attribute(name, std::move(type_name), initializer());
}

Method Parser::method(Name name) {
  Method f;
  f.name = std::move(name);
  tokens_.expect(TokenKind::LeftParen);
  if (!tokens_.accept(TokenKind::RightParen)) {
    do {
      f.formals.push_back(formal());
    } while (tokens_.accept(TokenKind::Comma));
    if (!tokens_.accept(TokenKind::RightParen)) tokens_.unexpected("`,` or `)`", TokenKind::Comma);
  }
  tokens_.expect(TokenKind::Colon);
  f.result_name = tokens_.expect_name(TokenKind::TypeName);
  const std::size_t opener = tokens_.position();
  tokens_.expect(TokenKind::LeftBrace);
  f.body = expression();
  tokens_.expect_within(opener, TokenKind::RightBrace);
  f.span = f.name.span.through(tokens_.previous().span);
  return f;
}

// formal ::= ID : TYPE
Formal Parser::formal() {
  Name name = tokens_.expect_name(TokenKind::ObjectName);
  tokens_.expect(TokenKind::Colon);
  return {{std::move(name)}, tokens_.expect_name(TokenKind::TypeName)};
}

}  // namespace cool
