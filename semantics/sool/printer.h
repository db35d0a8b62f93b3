// An expanded program as text that parses back to it.
#pragma once

#include <span>

#include "semantics/sool/tree.h"

namespace cool::sool {

std::string print_program(const Program& program);

// On one line, cut to the limit.
std::string print_line(const Type& T, std::size_t limit = 100);
std::string print_line(const Expr& e);
std::string print_line(std::span<Expr* const> statements);
std::string print_line(std::span<const Declaration> declarations);

}  // namespace cool::sool
