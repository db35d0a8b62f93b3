#include "semantics/kool/lexer.h"

#include <algorithm>

#include "semantics/core/source_faults.h"
#include "semantics/core/text.h"
#include "semantics/kool/diagnostics.h"

namespace cool::kool {
namespace {

constexpr std::string_view keywords[] = {
    "acquire", "bool",    "catch",      "class",  "else",   "extends", "false",
    "for",     "if",      "instanceOf", "int",    "join",   "new",     "print",
    "read",    "release", "rendezvous", "return", "sizeOf", "spawn",   "string",
    "super",   "this",    "throw",      "true",   "try",    "void",    "while"};
constexpr std::string_view double_symbols[] = {"->", "++", "<=", ">=", "==", "!=", "&&", "||"};
constexpr std::string_view single_symbols = "(){}[],;.+-*/%<>=!";
constexpr std::string_view blanks = " \t\r\n\f\v";
constexpr std::string_view escapes = "\"\\nrtfxuU";

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_'; }
bool is_among(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }

class Lexer {
 public:
  Lexer(const Source& source, Diagnostics& diagnostics)
      : source_(source), text_(source.text()), diagnostics_(diagnostics) {}

  std::vector<Token> run() {
    while (at_ < text_.size()) {
      start_ = at_;
      if (is_among(text_[at_], blanks)) {
        ++at_;
      } else if (sees("//")) {
        at_ = std::min(text_.find('\n', at_), text_.size());
      } else if (sees("/*")) {
        block_comment();
      } else {
        add(token());
      }
    }
    if (is_binary_) tokens_.clear();
    const Span end = tokens_.empty() ? Span{&source_, 0, 0} : tokens_.back().span.just_after();
    tokens_.push_back({Token::Kind::End, end});
    return std::move(tokens_);
  }

 private:
  bool sees(std::string_view text) const { return text_.substr(at_).starts_with(text); }
  char peek() const { return at_ < text_.size() ? text_[at_] : '\n'; }
  Span span(std::size_t begin, std::size_t end) const {
    return {&source_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  }
  void add(Token::Kind kind) { tokens_.push_back({kind, span(start_, at_)}); }

  // The first fault is the time to ask whether this is text at all.
  bool stops_as_binary() {
    if (!has_fault_) is_binary_ = refuse_if_binary(source_, diagnostics_);
    has_fault_ = true;
    if (is_binary_) at_ = text_.size();
    return is_binary_;
  }

  void report(const DiagnosticKind& kind, Span where, const char* message) {
    if (!stops_as_binary()) diagnostics_.report(kind, where, message);
  }

  void block_comment() {
    const std::size_t close = text_.find("*/", at_ + 2);
    at_ = close != std::string_view::npos ? close + 2 : text_.size();
    if (close != std::string_view::npos) return;
    report(fault::UnclosedComment, span(start_, start_ + 2), "this comment is never closed");
    add(Token::Kind::Faulty);
  }

  Token::Kind token() {
    if (is_digit(peek())) {
      while (is_digit(peek())) ++at_;
      return Token::Kind::Integer;
    }
    if (is_letter(peek())) {
      while (is_letter(peek()) || is_digit(peek())) ++at_;
      const bool is_keyword = std::ranges::binary_search(keywords, span(start_, at_).text());
      return is_keyword ? Token::Kind::Fixed : Token::Kind::Name;
    }
    if (peek() == '"') return string();
    const bool is_double = std::ranges::count(double_symbols, text_.substr(at_, 2)) > 0;
    if (is_double || is_among(peek(), single_symbols)) {
      at_ += is_double ? 2 : 1;
      return Token::Kind::Fixed;
    }
    at_ += first_character(text_.substr(at_)).size;
    if (!stops_as_binary()) report_stray_character(span(start_, at_), diagnostics_);
    return Token::Kind::Faulty;
  }

  Token::Kind string() {
    for (++at_; peek() != '"' && peek() != '\n';) {
      if (text_[at_++] != '\\' || is_among(peek(), "\r\n")) continue;
      if (is_among(text_[at_++], escapes)) continue;
      report(fault::BadEscape, span(at_ - 2, at_ - 1), "unknown escape; a backslash is `\\\\`");
    }
    if (peek() == '"') {
      ++at_;
      return Token::Kind::Text;
    }
    report(fault::UnclosedString, span(start_, start_ + 1),
           "this string is not closed on its line");
    return Token::Kind::Faulty;
  }

  const Source& source_;
  std::string_view text_;
  Diagnostics& diagnostics_;
  std::vector<Token> tokens_;
  std::size_t start_ = 0;
  std::size_t at_ = 0;
  bool has_fault_ = false;
  bool is_binary_ = false;
};

}  // namespace

std::vector<Token> tokenize(const Source& source, Diagnostics& diagnostics) {
  if (refuse_if_too_large(source, diagnostics)) return {{Token::Kind::End, {&source, 0, 0}}};
  return Lexer(source, diagnostics).run();
}

}  // namespace cool::kool
