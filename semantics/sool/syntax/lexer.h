// SOOL's tokens. A symbol's text is its ASCII spelling, and `{|` and `|}` are braces.
#pragma once

#include "semantics/common/spelled_token.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::sool {

using Token = SpelledToken;

std::vector<Token> lex(const Source& source, Diagnostics& diagnostics);

}  // namespace cool::sool
