// KOOL's tokens: names, constants and comments are those of C.
#pragma once

#include "semantics/common/spelled_token.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::kool {

using Token = SpelledToken;

// The last token is End.
std::vector<Token> lex(const Source& source, Diagnostics& diagnostics);

}  // namespace cool::kool
