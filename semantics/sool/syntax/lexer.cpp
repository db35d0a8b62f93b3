#include "semantics/sool/syntax/lexer.h"

#include <algorithm>
#include <set>
#include <utility>

#include "semantics/common/scanner.h"
#include "semantics/sool/diagnostics.h"
#include "support/diagnostics/source_errors.h"
#include "support/text/text.h"

namespace cool::sool {
namespace {

// The book's symbols and some common variants, each with the spelling that the parser knows.
constexpr std::pair<std::string_view, std::string_view> synonyms[] = {
    {"{|", "{"}, {"|}", "}"}, {"⦃", "{"},  {"⦄", "}"},  {"→", "->"},  {"×", "*"}, {"←", "<-"},
    {"⇐", "<-"}, {"≤", "<="}, {"≥", ">="}, {"≠", "<>"}, {"!=", "<>"}, {"==", "="}};
constexpr std::string_view double_symbols[] = {"->", "<-", ":=", "<=", ">=", "<>"};
constexpr std::string_view single_symbols = "{}();:,.=<>+-*/";

bool is_reserved(std::string_view word) {
  static const std::set<std::string_view> words{
      "Program",    "type",          "const",    "return",   "nil",      "val", "ref", "function",
      "is",         "class",         "new",      "inherits", "modifies", "nop", "if",  "then",
      "else",       "while",         "do",       "and",      "or",       "not", "mod", "Ref",
      "ObjectType", "VisObjectType", "ClassType"};
  return words.contains(word);
}

class Lexer : public Scanner<Token> {
 public:
  using Scanner::Scanner;

 private:
  void scan() override {
    const char c = text_[at_];
    if (is_white_space(c)) return skip_while(is_white_space);
    if (accept("//")) return skip_line();
    if (accept("/*")) return comment("*/");
    if (accept("(*")) return comment("*)");
    if (c == '"' || c == '\'') return quoted(c);
    if (is_digit(c)) return number();
    if (is_in_word(c)) {
      skip_while(is_in_word);
      const std::string_view word = lexeme().text();
      if (word == "true" || word == "false") return add(Token::Kind::Constant, word, "Boolean");
      return add(is_reserved(word) ? Token::Kind::Reserved : Token::Kind::Name, word);
    }
    for (const auto& [written, ascii] : synonyms) {
      if (accept(written)) return add(Token::Kind::Reserved, ascii);
    }
    for (const std::string_view symbol : double_symbols) {
      if (accept(symbol)) return add(Token::Kind::Reserved, symbol);
    }
    at_ += first_character(text_.substr(at_)).size;
    if (single_symbols.find(c) != std::string_view::npos)
      return add(Token::Kind::Reserved, lexeme().text());
    if (tokens_.empty() || tokens_.back().kind != Token::Kind::Invalid)
      report_stray_character(lexeme(), diagnostics_);
    add(Token::Kind::Invalid, "");
  }

  void number() {
    skip_while(is_digit);
    const bool is_real = at_ + 1 < text_.size() && is_digit(text_[at_ + 1]) && accept(".");
    if (is_real) skip_while(is_digit);
    add(Token::Kind::Constant, lexeme().text(), is_real ? "Real" : "Integer");
  }

  void comment(std::string_view closer) {
    if (!skip_past(closer)) unclosed("this comment is never closed", text_.size());
  }

  void quoted(char quote) {
    for (++at_; !at_end() && text_[at_] != quote && text_[at_] != '\n';)
      at_ += text_[at_] == '\\' ? 2 : 1;
    if (at_end() || text_[at_] != quote)
      return unclosed("this quote is not closed on its line", std::min(at_, text_.size()));
    ++at_;
    const std::string_view text = lexeme().text();
    if (quote == '\'' && count_characters(text) != (text[1] == '\\' ? 4 : 3)) {
      diagnostics_.report(diag::Syntax, lexeme(),
                          "single quotes hold one character; a string has double quotes");
    }
    add(Token::Kind::Constant, text, quote == '"' ? "String" : "Character");
  }

  void unclosed(const std::string& message, std::size_t resume) {
    at_ = start_ + 1;
    diagnostics_.report(diag::Unclosed, lexeme(), message);
    add(Token::Kind::Invalid, "");
    at_ = resume;
  }

  void add(Token::Kind kind, std::string_view text, std::string_view type = {}) {
    tokens_.push_back({kind, lexeme(), text, type});
  }
};

}  // namespace

std::vector<Token> lex(const Source& source, Diagnostics& diagnostics) {
  return Lexer(source, diagnostics).run();
}

}  // namespace cool::sool
