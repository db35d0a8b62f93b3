#include "semantics/sool/lexer.h"

#include <algorithm>
#include <set>
#include <utility>

#include "semantics/core/source_faults.h"
#include "semantics/core/text.h"
#include "semantics/sool/diagnostics.h"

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

class Lexer {
 public:
  Lexer(const Source& source, Diagnostics& diagnostics)
      : source_(source), text_(source.text()), diagnostics_(diagnostics) {}

  std::vector<Token> run() {
    for (; at_ < text_.size() && !diagnostics_.is_full(); start_ = at_) scan();
    tokens_.push_back({Token::Kind::End, "",
                       tokens_.empty() ? Span{&source_, 0, 0} : tokens_.back().span.just_after()});
    return std::move(tokens_);
  }

 private:
  void scan() {
    constexpr std::string_view digits = "0123456789";
    constexpr std::string_view in_words =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789";
    const std::string_view rest = text_.substr(at_);
    if (skip_any(" \t\n\v\f\r")) return;
    if (rest.starts_with("//")) {
      at_ = std::min(text_.find('\n', at_), text_.size());
      return;
    }
    if (rest.starts_with("/*") || rest.starts_with("(*"))
      return comment(rest[0] == '/' ? "*/" : "*)");
    if (rest[0] == '"' || rest[0] == '\'') return quoted(rest[0]);
    if (skip_any(digits)) {
      const bool is_real = at_ + 1 < text_.size() && text_[at_] == '.' &&
                           digits.find(text_[at_ + 1]) != std::string_view::npos;
      if (is_real) {
        ++at_;
        skip_any(digits);
      }
      return add(Token::Kind::Constant, lexeme().text(), is_real ? "Real" : "Integer");
    }
    if (skip_any(in_words)) {
      const std::string_view word = lexeme().text();
      if (word == "true" || word == "false") return add(Token::Kind::Constant, word, "Boolean");
      return add(is_reserved(word) ? Token::Kind::Reserved : Token::Kind::Word, word);
    }
    for (const auto& [written, ascii] : spellings) {
      if (!rest.starts_with(written)) continue;
      at_ += written.size();
      return add(Token::Kind::Reserved, ascii);
    }
    at_ += first_character(rest).size;
    if (std::string_view("{}();:,.=<>+-*/").find(rest[0]) != std::string_view::npos)
      return add(Token::Kind::Reserved, lexeme().text());
    if (tokens_.empty() || tokens_.back().kind != Token::Kind::Invalid)
      report_stray_character(lexeme(), diagnostics_);
    add(Token::Kind::Invalid, "");
  }

  void comment(std::string_view closer) {
    const std::size_t end = text_.find(closer, at_ + 2);
    if (end == std::string_view::npos)
      return unclosed("this comment is never closed", text_.size());
    at_ = end + closer.size();
  }

  void quoted(char quote) {
    for (++at_; at_ < text_.size() && text_[at_] != quote && text_[at_] != '\n';)
      at_ += text_[at_] == '\\' ? 2 : 1;
    if (at_ >= text_.size() || text_[at_] != quote)
      return unclosed("this quote is not closed on its line", std::min(at_, text_.size()));
    ++at_;
    const std::string_view text = lexeme().text();
    if (quote == '\'' && count_characters(text) != (text[1] == '\\' ? 4 : 3)) {
      diagnostics_.report(errors::Syntax, lexeme(),
                          "single quotes hold one character; a string has double quotes");
    }
    add(Token::Kind::Constant, text, quote == '"' ? "String" : "Character");
  }

  void unclosed(const std::string& message, std::size_t resume) {
    at_ = start_ + 1;
    diagnostics_.report(errors::Unclosed, lexeme(), message);
    add(Token::Kind::Invalid, "");
    at_ = resume;
  }

  bool skip_any(std::string_view characters) {
    const std::size_t from =
        std::exchange(at_, std::min(text_.find_first_not_of(characters, at_), text_.size()));
    return at_ > from;
  }
  Span lexeme() const {
    return {&source_, static_cast<std::uint32_t>(start_), static_cast<std::uint32_t>(at_)};
  }
  void add(Token::Kind kind, std::string_view text, std::string_view type = {}) {
    tokens_.push_back({kind, std::string(text), lexeme(), type});
  }

  const Source& source_;
  std::string_view text_;
  Diagnostics& diagnostics_;
  std::vector<Token> tokens_;
  std::size_t start_ = 0;
  std::size_t at_ = 0;
};

}  // namespace

std::vector<Token> lex(const Source& source, Diagnostics& diagnostics) {
  return Lexer(source, diagnostics).run();
}

}  // namespace cool::sool
