// The style: where a line may end, and how far the next one is indented.
#pragma once

#include <span>
#include <vector>

#include "semantics/cool/syntax/token.h"
#include "semantics/cool/tree.h"

namespace cool::format {

using TokenIndex = std::uint32_t;

inline constexpr int indent_step = 2;

// How the gap before a token is filled.
struct Break {
  enum class When : std::uint8_t {
    Never,      // but after a line comment, or for a blank line
    AsWritten,  // if the line ended here
    Fill,       // or if the tokens up to `end` do not fit
    Spread,     // if the tokens from `begin` to `end` are not all on one line, or do not fit
    Always,
  };

  When when = When::Never;
  std::optional<TokenIndex> anchor = {};  // the new line is indented from the line of this token
  int indent = indent_step;
  TokenIndex begin = 0;
  TokenIndex end = 0;
  bool has_space = true;  // if the line goes on
};

// One for each token.
std::vector<Break> breaks_before(std::span<const Token> tokens, const Tree& tree);

}  // namespace cool::format
