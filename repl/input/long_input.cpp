#include "repl/input/long_input.h"

#include <algorithm>

#include "semantics/cool/syntax/lexer.h"

namespace cool::repl {
namespace {

bool can_end_input(TokenKind kind) {
  using enum TokenKind;
  return is_closer(kind) || kind == Semicolon || kind == True || kind == False || kind >= TypeName;
}

}  // namespace

bool LongInput::is_worth_parsing(const std::string& text) {
  constexpr std::size_t short_input = 4096;
  if (!is_in_comment_ || text.find("*)", seen_) != std::string::npos) lex_new_lines(text);
  seen_ = text.size();
  const bool may_be_complete = open_brackets_ <= 0 && !needs_more_ && !is_in_comment_;
  if (!may_be_complete && text.size() > short_input && text.size() < 2 * parsed_) return false;
  parsed_ = text.size();
  return true;
}

void LongInput::lex_new_lines(const std::string& text) {
  const Source source("", text.substr(lexed_));
  Diagnostics ignored;
  std::size_t counted = source.text().size();
  is_in_comment_ = false;
  for (const Token& token : lex(source, dialect_, ignored)) {
    if (token.kind == TokenKind::End) break;
    if (token.kind == TokenKind::Invalid && token.span.end == source.text().size()) {
      is_in_comment_ = token.text.starts_with("(*");
      counted = token.span.begin;  // a comment or a string may go on in the next line
      break;
    }
    if (closer_of(token.kind)) ++open_brackets_;
    if (is_closer(token.kind)) --open_brackets_;
    needs_more_ = !can_end_input(token.kind);
  }
  lexed_ += counted;
}

}  // namespace cool::repl
