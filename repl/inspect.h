// What the commands that only look have to say. Each throws UserError for a name that is not known.
#pragma once

#include "derivation/render/render.h"
#include "repl/backend.h"
#include "support/text/spelling.h"

namespace cool::repl {

// With no name, the names of all.
std::string show_rule(std::string_view name, const Backend& backend,
                      const derivation::TextStyle& style);

// Those of one system that have the name, or "".
std::string show_rules_named(std::string_view name, const Backend& backend,
                             const derivation::TextStyle& style);

std::string show_class_tree(const Backend& backend);

// Gives the name back, if it is that of a class.
std::string known_class(const Backend& backend, std::string_view name);

// Names of rules are matched whatever their capitals, hyphens and brackets.
bool is_named(std::string_view rule, std::string_view written);

[[noreturn]] void throw_not_found(const std::string& what, const SpellingGuess& guess);

}  // namespace cool::repl
