// The symbols of our notation, for formats that cannot show Unicode.
#pragma once

#include <string>
#include <string_view>

#include "derivation/formula.h"

namespace cool::derivation {

struct Symbol {
  enum class Kind { Ordinary, Operator };  // an operator stands between its operands

  std::string_view unicode;
  std::string_view ascii;
  std::string_view latex;  // in math mode
  Kind kind;
};

inline constexpr std::string_view ellipsis = "…";

// The symbol that the text starts with, or null.
const Symbol* leading_symbol(std::string_view text);

// Removes a leading `ₙ₊₁` from the text and returns `n+1`; returns nothing if there is none.
std::string take_subscript(std::string_view& text);

// The other way: `ₙ₊₁` for `n+1`.
std::string as_subscript(std::string_view index);

// Symbols are spelled out. In the user's code, all but the `…` of a cut becomes `\xNN`.
std::string to_ascii(const Formula& formula);

}  // namespace cool::derivation
