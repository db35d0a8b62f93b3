// From the abbreviated language to the expanded one (10.1 and 10.2.2). What is added has the place
// of what it was added to, so errors point at what the user wrote.
#pragma once

#include "semantics/sool/syntax/tree.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::sool {

void expand(Program& program, Diagnostics& diagnostics);

}  // namespace cool::sool
