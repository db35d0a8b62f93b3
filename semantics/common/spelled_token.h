// A token for a small grammar, whose parser names keywords and symbols by their spelling, as in
// `expect("while")`, and so needs no enum of them.
#pragma once

#include "support/diagnostics/source.h"

namespace cool {

struct SpelledToken {
  // Keywords and symbols are Reserved. The lexer has reported an Invalid token already.
  enum class Kind { Reserved, Name, Constant, Invalid, End };
  using Terminal = std::string_view;

  Kind kind;
  Span span;
  std::string_view text = {};  // the standard spelling, if a symbol has several
  std::string_view type = {};  // the name of a constant's type

  bool is(Terminal terminal) const { return kind == Kind::Reserved && text == terminal; }
  Name name() const { return {std::string(text), span}; }
  bool is_name() const { return kind == Kind::Name; }
  static std::string describe(Terminal terminal) { return "`" + std::string(terminal) + "`"; }
};

}  // namespace cool
