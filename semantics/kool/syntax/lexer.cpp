#include "semantics/kool/syntax/lexer.h"

#include <algorithm>

#include "semantics/common/scanner.h"
#include "semantics/kool/diagnostics.h"
#include "support/diagnostics/source_errors.h"
#include "support/text/text.h"

namespace cool::kool {
namespace {

constexpr std::string_view keywords[] = {
    "acquire", "bool",    "catch",      "class",  "else",   "extends", "false",
    "for",     "if",      "instanceOf", "int",    "join",   "new",     "print",
    "read",    "release", "rendezvous", "return", "sizeOf", "spawn",   "string",
    "super",   "this",    "throw",      "true",   "try",    "void",    "while"};
constexpr std::string_view double_symbols[] = {"->", "++", "<=", ">=", "==", "!=", "&&", "||"};
constexpr std::string_view single_symbols = "(){}[],;.+-*/%<>=!";
constexpr std::string_view escapes = "\"\\nrtfxuU";

bool is_among(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

class Lexer : public Scanner<Token> {
 public:
  using Scanner::Scanner;

 private:
  char peek() const { return at_end() ? '\n' : text_[at_]; }
  void add(Token::Kind kind, std::string_view type = {}) {
    tokens_.push_back({kind, lexeme(), lexeme().text(), type});
  }

  void scan() override {
    if (is_white_space(peek())) return skip_while(is_white_space);
    if (accept("//")) return skip_line();
    if (accept("/*")) return block_comment();
    token();
  }

  void block_comment() {
    if (skip_past("*/")) return;
    at_ = text_.size();
    diagnostics_.report(diag::UnclosedComment, span(start_, start_ + 2),
                        "this comment is never closed");
    add(Token::Kind::Invalid);
  }

  void token() {
    if (is_digit(peek())) {
      skip_while(is_digit);
      return add(Token::Kind::Constant, "int");
    }
    if (is_in_word(peek())) {
      skip_while(is_in_word);
      const bool is_keyword = std::ranges::binary_search(keywords, lexeme().text());
      return add(is_keyword ? Token::Kind::Reserved : Token::Kind::Name);
    }
    if (peek() == '"') return string();
    const bool is_double = std::ranges::count(double_symbols, text_.substr(at_, 2)) > 0;
    if (is_double || is_among(peek(), single_symbols)) {
      at_ += is_double ? 2 : 1;
      return add(Token::Kind::Reserved);
    }
    at_ += first_character(text_.substr(at_)).size;
    report_stray_character(lexeme(), diagnostics_);
    add(Token::Kind::Invalid);
  }

  void string() {
    ++at_;
    while (peek() != '"' && peek() != '\n') {
      const bool is_escape = text_[at_++] == '\\' && !is_among(peek(), "\r\n");
      if (!is_escape || is_among(text_[at_++], escapes)) continue;
      diagnostics_.report(diag::BadEscape, span(at_ - 2, at_ - 1),
                          "unknown escape; a backslash is `\\\\`");
    }
    if (accept("\"")) return add(Token::Kind::Constant, "string");
    diagnostics_.report(diag::UnclosedString, span(start_, start_ + 1),
                        "this string is not closed on its line");
    add(Token::Kind::Invalid);
  }
};

}  // namespace

std::vector<Token> lex(const Source& source, Diagnostics& diagnostics) {
  const auto run = [&](Diagnostics& to) { return Lexer(source, to).run(); };
  if (refuse_if_not_source(source, diagnostics, run)) return {{Token::Kind::End, {&source, 0, 0}}};
  return run(diagnostics);
}

}  // namespace cool::kool
