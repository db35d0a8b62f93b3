// What a judgment's own expression and its premises' values say of it.
#pragma once

#include "derivation/document.h"
#include "interp/machine/runtime_class.h"
#include "interp/machine/runtime_error.h"
#include "specs/dialect.h"

namespace cool::interp {

// Adds the last premises of a rule that computes its value `v`, such as `Int(1 + 2) = Int(3)`.
void add_computation(derivation::Node& node, const Expr& e, const std::vector<Value>& premises,
                     Value v, const Dialect& dialect);

// Names the rule that a judgment was following when the run ended.
void name_unfinished_rule(derivation::Node& node, const Expr& e,
                          const std::vector<Value>& premises);

// Adds the premise that does not hold, if it is one of the rule's.
void add_failure(derivation::Node& node, const Expr& e, const std::vector<Value>& premises,
                 const RuntimeError& error);

derivation::Formula closest_ancestor(const std::string& X, const Case& e);

}  // namespace cool::interp
