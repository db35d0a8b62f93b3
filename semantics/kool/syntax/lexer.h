// KOOL's tokens: names, constants and comments are those of C.
#pragma once

#include <vector>

#include "support/diagnostics/diagnostic.h"

namespace cool::kool {

struct Token {
  // Fixed is a keyword or a symbol. Faulty has been reported already.
  enum class Kind { Fixed, Name, Integer, Text, Faulty, End };

  Kind kind;
  Span span;

  bool is(const char* fixed) const { return kind == Kind::Fixed && span.text() == fixed; }
  bool is_name() const { return kind == Kind::Name; }
};

// The last token is End.
std::vector<Token> tokenize(const Source& source, Diagnostics& diagnostics);

}  // namespace cool::kool
