// A tree as Cool text that parses back to the same tree.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "semantics/cool/syntax/token.h"
#include "semantics/cool/tree.h"
#include "specs/dialect.h"

namespace cool {

// Laid out for lines of 100 characters.
std::string print_program(const Tree& tree, const Dialect& dialect);
std::string print_class(const Class& C, const Dialect& dialect);

// On one line, which ends in "…" if it would be longer than `limit` characters.
std::string print_line(const Expr& e, const Dialect& dialect,
                       std::size_t limit = std::string::npos);

// "f(x : Int) : Int".
std::string print_signature(const Method& f);

}  // namespace cool
