// What stands between two tokens: comments and line ends.
#pragma once

#include <span>
#include <vector>

#include "semantics/cool/syntax/token.h"

namespace cool::format {

struct Comment {
  std::string_view text;
  int newlines_before;
};

struct Gap {
  std::vector<Comment> comments = {};
  int newlines_after = 0;  // the last comment, or the token before
  bool has_newline = false;
};

// The gap before each token. The last is all that follows the program.
std::vector<Gap> gaps_before(std::span<const Token> tokens, std::string_view text);

}  // namespace cool::format
