// The base of every lexer here: its place in the source, the lexeme that it is reading, and the
// loop that collects the tokens. A language supplies `scan`.
#pragma once

#include <algorithm>

#include "support/diagnostics/diagnostic.h"

namespace cool {

template <class Token>
class Scanner {
 public:
  Scanner(const Source& source, Diagnostics& diagnostics)
      : source_(source), text_(source.text()), diagnostics_(diagnostics) {}
  virtual ~Scanner() = default;

  // The End token is placed just after the last one, where there is a line to show.
  std::vector<Token> run() {
    tokens_.reserve(std::min<std::size_t>(text_.size() / 2, 1 << 18));  // tokens are slow to move
    for (; !at_end() && !diagnostics_.is_full(); start_ = at_) scan();
    const Span end = tokens_.empty() ? span(0, 0) : tokens_.back().span.just_after();
    tokens_.push_back({Token::Kind::End, end});
    return std::move(tokens_);
  }

 protected:
  // Reads one token, comment or run of blanks.
  virtual void scan() = 0;

  bool at_end() const { return at_ >= text_.size(); }
  bool accept(std::string_view expected) {
    const bool found =
        !at_end() && text_[at_] == expected[0] && text_.substr(at_).starts_with(expected);
    if (found) at_ += expected.size();
    return found;
  }
  void skip_while(bool (*belongs)(char)) {
    while (!at_end() && belongs(text_[at_])) ++at_;
  }
  void skip_line() { at_ = std::min(text_.find('\n', at_), text_.size()); }

  // Moves past the next `closer`, or stays and returns false if there is none.
  bool skip_past(std::string_view closer) {
    const std::size_t found = text_.find(closer, at_);
    if (found != std::string_view::npos) at_ = found + closer.size();
    return found != std::string_view::npos;
  }

  Span span(std::size_t begin, std::size_t end) const {
    return {&source_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  }
  Span lexeme() const { return span(start_, at_); }

  const Source& source_;
  std::string_view text_;
  Diagnostics& diagnostics_;
  std::vector<Token> tokens_;
  std::size_t start_ = 0;  // of the lexeme
  std::size_t at_ = 0;
};

}  // namespace cool
