// The judgment so, S, E |- e : v, S', from the outside.
#pragma once

#include "interp/machine/machine.h"
#include "interp/observers/tracer.h"

namespace cool::interp {

template <class Tracer>
class Evaluator;

// For each expression, by its number: its rule, compiled for its shape (shapes.h).
using SpecialisedRule = Value (*)(Evaluator<Plain>&, Value so, Location locals, const Expr& e);
using RuleTable = std::vector<SpecialisedRule>;
RuleTable specialise_rules(const Program& program);

// E is the attributes of `so` and the bottom of the machine's locals. With no observers the run is
// plain. Call it within `machine.run`.
Value evaluate(Machine& machine, RuleTable& rules, Trace& trace, Value so, const Expr& e);

}  // namespace cool::interp
