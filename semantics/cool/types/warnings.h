// Programs that the rules accept, but that are probably not what was meant.
#pragma once

#include "semantics/cool/expressions.h"
#include "semantics/core/diagnostic.h"

namespace cool {

// Warns of each `x = 1` in `e` whose value nothing uses.
void warn_of_discarded_comparisons(const Expr& e, Diagnostics& diagnostics);

}  // namespace cool
