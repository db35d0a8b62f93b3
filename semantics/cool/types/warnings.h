// Programs that the rules accept, but that are probably not what was meant.
#pragma once

#include "semantics/cool/classes.h"
#include "support/diagnostics/diagnostic.h"

namespace cool {

// Warns of `x = 1` where an assignment seems to be meant, and of `x--`.
void warn_of_likely_mistakes(const Expr& e, Diagnostics& diagnostics);
void warn_of_likely_mistakes(const Method& f, Diagnostics& diagnostics);

}  // namespace cool
