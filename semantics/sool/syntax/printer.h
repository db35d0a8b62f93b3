// An expanded program as text that parses back to it.
#pragma once

#include <span>

#include "semantics/sool/syntax/tree.h"

namespace cool::sool {

std::string print_program(const Program& program);

// For a message: on one line, and cut if it is long.
std::string print_line(const TypeExpr& T);

// For a derivation: shorter still.
std::string print_brief(const TypeExpr& T);
std::string print_brief(const Expr& e);
std::string print_brief(std::span<Expr* const> statements);
std::string print_brief(std::span<const Declaration> declarations);

}  // namespace cool::sool
