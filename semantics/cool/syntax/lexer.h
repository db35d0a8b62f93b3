// Text to tokens (manual, 10).
#pragma once

#include <span>
#include <vector>

#include "semantics/cool/syntax/token.h"
#include "specs/dialect.h"
#include "support/diagnostics/diagnostic.h"

namespace cool {

// The last token is `End`. Each fault is reported and, unless what was meant is plain, leaves an
// `Invalid` token, which the parser passes over in silence. The `new_symbols` of a rule file come
// as names, like its new keywords.
std::vector<Token> lex(const Source& source, const Dialect& dialect, Diagnostics& diagnostics,
                       std::span<const std::string_view> new_symbols = {});

}  // namespace cool
