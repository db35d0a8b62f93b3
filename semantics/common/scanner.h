// A lexer's place in its source, and the lexeme that it is reading.
#pragma once

#include <algorithm>

#include "support/diagnostics/source.h"

namespace cool {

class Scanner {
 protected:
  explicit Scanner(const Source& source) : source_(source), text_(source.text()) {}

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

  Span span(std::size_t begin, std::size_t end) const {
    return {&source_, static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(end)};
  }
  Span lexeme() const { return span(start_, at_); }

  // The end is placed after the last token, where there is a line to show.
  Span end_after(const auto& tokens) const {
    return tokens.empty() ? span(0, 0) : tokens.back().span.just_after();
  }

  const Source& source_;
  std::string_view text_;
  std::size_t start_ = 0;
  std::size_t at_ = 0;
};

}  // namespace cool
