#include "editor/format/gaps.h"

namespace cool::format {
namespace {

// Of the comment that the text starts with, or 0. The lexer has seen that it is closed.
std::size_t length_of_comment(std::string_view text) {
  if (text.starts_with("--")) return std::min(text.find('\n'), text.size());
  if (!text.starts_with("(*")) return 0;
  std::size_t length = 2;
  for (int depth = 1; depth > 0;) {
    const std::string_view next = text.substr(length, 2);
    if (next == "(*") ++depth;
    if (next == "*)") --depth;
    length += next == "(*" || next == "*)" ? 2 : 1;
  }
  return length;
}

Gap read_gap(std::string_view text) {
  Gap gap{.has_newline = text.find('\n') != std::string_view::npos};
  while (!text.empty()) {
    const std::size_t length = length_of_comment(text);
    if (length > 0) {
      gap.comments.push_back({text.substr(0, length), gap.newlines_after});
      gap.newlines_after = 0;
    } else if (text[0] == '\n') {
      ++gap.newlines_after;
    }
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return gap;
}

}  // namespace

std::vector<Gap> gaps_before(std::span<const Token> tokens, std::string_view text) {
  std::vector<Gap> gaps;
  gaps.reserve(tokens.size());
  std::size_t begin = 0;
  for (const Token& token : tokens) {
    const std::size_t end = token.is(TokenKind::End) ? text.size() : token.span.begin;
    gaps.push_back(read_gap(text.substr(begin, end - begin)));
    begin = token.span.end;
  }
  return gaps;
}

}  // namespace cool::format
