// The evaluator's store and classes, in the manual's notation.
#pragma once

#include "interp/derive/display_names.h"
#include "repl/evaluator/session.h"

namespace cool::repl {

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
std::string show_class(const Program& program, const Class& C);

// Throws UserError if C has no such method.
std::string show_assembly(const Program& program, const Class& C,
                          std::string_view class_and_method);

}  // namespace cool::repl
