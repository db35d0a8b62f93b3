// What a beginner probably meant by a token that the parser did not expect. Advice names only what
// exists, and carries an edit only where making it removes the error.
#pragma once

#include <optional>

#include "semantics/cool/syntax/token_stream.h"

namespace cool {

// Each adds help to the error at the stream's current token, if the mistake is one that it knows.
// `expected` is nothing where an expression was expected.
void advise(Diagnostic& error, const TokenStream& tokens, std::optional<TokenKind> expected);

// Only for the syntax of other languages (foreign_syntax.cpp).
void advise_on_foreign_syntax(Diagnostic& error, const TokenStream& tokens,
                              std::optional<TokenKind> expected);

}  // namespace cool
