// What a beginner probably meant by a token that the parser did not expect.
#pragma once

#include <optional>

#include "semantics/cool/syntax/token_stream.h"

namespace cool {

// Adds help to the error at the stream's current token, if the mistake is a known one.
void advise(Diagnostic& error, const TokenStream& tokens, std::optional<TokenKind> expected);

}  // namespace cool
