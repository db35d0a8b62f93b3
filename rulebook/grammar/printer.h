// Phrases, types and constants as a program would write them.
#pragma once

#include "rulebook/grammar/grammar.h"
#include "specs/dialect.h"

namespace cool::rulebook {

// On one line, which ends in "…" if it would be longer than `limit` characters.
std::string print_line(const Value& phrase, const Grammar& grammar, const Dialect& dialect,
                       std::size_t limit = std::string::npos);

}  // namespace cool::rulebook
