// The judgment so, S, E |- e : v, S', from the outside.
#pragma once

#include "interp/machine/machine.h"
#include "interp/observers/observer.h"
#include "interp/specialise/specialiser.h"

namespace cool::interp {

// A plain run, and an observed one. E is the attributes of `so` and the bottom of the machine's
// locals. Call them within `machine.run`.
Value evaluate(Machine& machine, Specialiser& specialiser, Value so, const Expr& e);
Value evaluate(Machine& machine, std::span<Observer* const> observers, Value so, const Expr& e);

}  // namespace cool::interp
