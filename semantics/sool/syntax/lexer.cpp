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

using Spelling = std::pair<std::string_view, std::string_view>;

// Longer ones first.
constexpr std::array<Spelling, 19> spellings{{{"{|", "{"},
                                              {"|}", "}"},
                                              {"⦃", "{"},
                                              {"⦄", "}"},
                                              {"→", "->"},
                                              {"×", "*"},
                                              {"←", "<-"},
                                              {"⇐", "<-"},
                                              {"≤", "<="},
                                              {"≥", ">="},
                                              {"≠", "<>"},
                                              {"!=", "<>"},
                                              {"==", "="},
                                              {"->", "->"},
                                              {"<-", "<-"},
                                              {":=", ":="},
                                              {"<=", "<="},
                                              {">=", ">="},
                                              {"<>", "<>"}}};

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
    for (const auto& [written, ascii] : spellings) {
      if (accept(written)) return add(Token::Kind::Reserved, ascii);
    }
    at_ += first_character(text_.substr(at_)).size;
    if (std::string_view("{}();:,.=<>+-*/").find(c) != std::string_view::npos)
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
    const std::size_t end = text_.find(closer, at_);
    if (end == std::string_view::npos)
      return unclosed("this comment is never closed", text_.size());
    at_ = end + closer.size();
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
