// KOOL's tokens: names, constants and comments are those of C.
#pragma once

#include <vector>

#include "support/diagnostics/diagnostic.h"

namespace cool::kool {

struct Token {
  // Reserved is a keyword or a symbol. Invalid has been reported already.
  enum class Kind { Reserved, Name, Integer, String, Invalid, End };

  Kind kind;
  Span span;

  bool is(const char* fixed) const { return kind == Kind::Reserved && span.text() == fixed; }
  bool is_name() const { return kind == Kind::Name; }
};

// The last token is End.
std::vector<Token> lex(const Source& source, Diagnostics& diagnostics);

}  // namespace cool::kool
