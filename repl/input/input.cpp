#include "repl/input/input.h"

#include <algorithm>

#include "semantics/cool/diagnostics.h"
#include "semantics/cool/syntax/lexer.h"
#include "semantics/cool/syntax/parser.h"

namespace cool::repl {
namespace {

Parse parse_as_cool(const std::string& text, Input::Kind kind, const Dialect& dialect) {
  const Source source("", text);
  Diagnostics ignored;
  Tree tree;
  Parser parser(lex(source, dialect, ignored), tree, ignored);
  if (kind == Input::Kind::Classes) {
    parser.parse_classes();
  } else {
    parser.parse_lone_expression();
  }
  if (!parser.first_unexpected()) return Parse::Whole;
  return parser.first_unexpected()->is(TokenKind::End) ? Parse::EndsTooSoon : Parse::Wrong;
}

bool stops_within_a_token(const std::string& text, const Diagnostics& lexical) {
  return std::any_of(lexical.all().begin(), lexical.all().end(), [&](const Diagnostic& error) {
    return error.kind == &diag::UnclosedComment ||
           (error.kind == &diag::UnclosedString && text.ends_with('\\'));
  });
}

}  // namespace

Input classify(const std::string& text, const Dialect& dialect) {
  return classify(text, dialect, [&](const std::string& whole, Input::Kind kind) {
    return parse_as_cool(whole, kind, dialect);
  });
}

Input classify(const std::string& text, const Dialect& dialect, const Parses& parse) {
  using enum TokenKind;
  const Source source("", text);
  Diagnostics lexical;
  const std::vector<Token> tokens = lex(source, dialect, lexical);
  if (tokens.size() == 1 && !lexical.has_errors()) return {Input::Kind::Blank, text};
  if (tokens.size() == 1) return {Input::Kind::Expression, text};

  const auto count = [&](TokenKind kind) {
    return std::count_if(tokens.begin(), tokens.end(),
                         [&](const Token& token) { return token.kind == kind; });
  };
  // Within braces even a wrong input goes on, or the rest of a pasted class would be read as more.
  const bool is_open =
      stops_within_a_token(text, lexical) ||
      (count(LeftBrace) > count(RightBrace) && (tokens[0].kind == Class || !lexical.has_errors()));
  const Token& last = tokens[tokens.size() - 2];
  const auto is_semicolon = [&](std::size_t back) {
    return back < tokens.size() && tokens[tokens.size() - 1 - back].kind == Semicolon;
  };
  if (!is_open && is_semicolon(1) && is_semicolon(2) && !is_semicolon(3))  // as in utop
    return classify(std::string(text).erase(last.span.begin, 1), dialect, parse);
  if (tokens[0].kind == Class) {
    std::string whole = text;
    if (last.kind == RightBrace) whole.insert(last.span.end, ";");
    Input input{Input::Kind::Classes, whole,
                is_open || parse(whole, Input::Kind::Classes) == Parse::EndsTooSoon};
    for (std::size_t i = 1; i < tokens.size(); ++i) {
      if (tokens[i - 1].kind == Class) input.classes.insert(tokens[i].text);
    }
    return input;
  }

  const auto kind_at = [&](std::size_t i) { return tokens[std::min(i, tokens.size() - 1)].kind; };
  if (kind_at(0) == ObjectName && kind_at(1) == LeftParen && kind_at(3) == Colon)
    return {Input::Kind::Method, text, is_open};
  if (kind_at(0) == ObjectName && kind_at(1) == Colon && kind_at(2) == TypeName)
    return {Input::Kind::Attribute, text, is_open};

  const Parse parsed = parse(text, Input::Kind::Expression);
  if (parsed != Parse::Whole && tokens[0].kind == Let) {
    const std::string whole =
        text.substr(0, last.kind == Semicolon ? last.span.begin : last.span.end) + "\nin self";
    if (parse(whole, Input::Kind::Expression) == Parse::Whole)
      return {Input::Kind::Bindings, whole};
  }
  return {Input::Kind::Expression, text, is_open || parsed == Parse::EndsTooSoon};
}

}  // namespace cool::repl
