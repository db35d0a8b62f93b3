// What the commands that only look have to say. Each throws UserError for a name that it
// throw_not_found.
#pragma once

#include "derivation/render/render.h"
#include "interp/derive/display_names.h"
#include "repl/session/session.h"

namespace cool::repl {

// With no name, the names of all.
std::string show_rule(std::string_view name, const derivation::TextStyle& style);
std::string show_operational_rule(std::string_view name, const derivation::TextStyle& style);

// An entry of E.
struct Variable {
  std::string name;
  interp::Location l;
  interp::LocationId id;

  bool operator==(const Variable&) const = default;
};

// E, and all that can be reached from it, in the manual's notation.
std::string show_store(const Session& session);
std::string show_store(const std::vector<Variable>& variables, interp::DisplayNames& names);

// The mappings `class` and `implementation` of section 13.3.
std::string show_class(const Program& program, std::string_view name);

std::string show_class_tree(const Program& program);
std::string show_assembly(const Program& program, std::string_view class_and_method);

// Names of rules are matched whatever their capitals, hyphens and brackets.
bool is_named(std::string_view rule, std::string_view written);

}  // namespace cool::repl
