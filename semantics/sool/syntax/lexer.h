// SOOL's tokens. A symbol's text is its ASCII spelling, and `{|` and `|}` are braces.
#pragma once

#include "support/diagnostics/diagnostic.h"

namespace cool::sool {

struct Token {
  enum class Kind { Name, Reserved, Constant, Invalid, End };  // keywords and symbols are reserved

  Kind kind;
  std::string text;
  Span span;
  std::string_view type = {};  // of a constant
};

std::vector<Token> lex(const Source& source, Diagnostics& diagnostics);

}  // namespace cool::sool
