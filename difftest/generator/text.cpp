#include "difftest/generator/text.h"

namespace cool::difftest {

Text cat(std::initializer_list<std::string_view> parts) {
  Text text;
  for (const std::string_view part : parts) text += part;
  return text;
}

Text parenthesised(const Text& e) {
  int depth = 0;
  for (std::size_t i = 0; i < e.size(); ++i) {
    if (e[i] == '"') {
      while (e[++i] != '"') i += e[i] == '\\' ? 1 : 0;
    }
    if (e[i] == '(' || e[i] == '{') ++depth;
    if (e[i] == ')' || e[i] == '}') --depth;
    if (depth == 0 && (e[i] == ' ' || e[i] == '~')) return cat({"(", e, ")"});
  }
  return e;
}

Text block(const std::vector<Text>& statements) {
  if (statements.size() == 1) return statements.front();
  Text text = "{";
  for (const Text& e : statements) {
    text += cat({&e == &statements.front() ? mark::deeper : mark::level, e, ";"});
  }
  return cat({text, mark::shallower, "}"});
}

Text indented(const Text& e) {
  constexpr std::size_t fits_the_line = 40;
  if (e.size() <= fits_the_line || e.front() == '{') return " " + e;
  return cat({mark::deeper, e, mark::unindent});
}

std::string lay_out(const Text& text) {
  std::string lines;
  std::size_t depth = 0;
  for (const char c : text) {
    if (c == mark::deeper[0]) ++depth;
    if (c == mark::shallower[0] || c == mark::unindent[0]) --depth;
    if (c >= mark::deeper[0] && c <= mark::shallower[0]) {
      lines += '\n' + std::string(2 * depth, ' ');
    } else if (c != mark::unindent[0]) {
      lines += c;
    }
  }
  return lines;
}

}  // namespace cool::difftest
