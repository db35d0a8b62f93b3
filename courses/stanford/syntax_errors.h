// The lines that `parser` writes before it halts.
#pragma once

#include "semantics/cool/syntax/token.h"

namespace cool::stanford {

class SyntaxErrors {
 public:
  // It throws Halted when there have been too many.
  void add_unexpected(const Token& token);
  void add_too_deep(Span place);

  // Throws Halted if there is any.
  void halt_if_any() const;

 private:
  void add(Span place, std::string_view message);

  std::string text_;
  std::size_t count_ = 0;
};

}  // namespace cool::stanford
