// The judgment so, S, E |- e : v, S', from the outside.
#pragma once

#include "interp/machine/machine.h"
#include "interp/observers/tracer.h"
#include "interp/specialise/specialiser.h"

namespace cool::interp {

// E is the attributes of `so` and the bottom of the machine's locals. With no observers the run is
// plain. Call it within `machine.run`.
Value evaluate(Machine& machine, Specialiser& specialiser, Trace& trace, Value so, const Expr& e);

}  // namespace cool::interp
