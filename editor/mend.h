// Makes the tokens of a half-typed file into those of a program, so that the ordinary parser and
// checker can say what its names and types are. A missing name is `?`, which nothing declares.
#pragma once

#include <span>
#include <vector>

#include "semantics/cool/syntax/token.h"
#include "semantics/cool/tree.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::editor {

inline constexpr std::string_view missing_name = "?";

// Each goes from `class Name` up to the next such.
std::vector<std::span<const Token>> split_into_classes(std::span<const Token> tokens);

// The tokens of one class, and `End`. One that is added spans the white space in which it would
// stand.
std::vector<Token> mend(std::span<const Token> of_class);

// Adds that class to the tree.
void parse_mended(std::span<const Token> of_class, Tree& tree);

// The tree is what the parser made of the tokens, with these errors.
void mend_broken_classes(std::span<const Token> tokens, const Diagnostics& errors, Tree& tree);

}  // namespace cool::editor
