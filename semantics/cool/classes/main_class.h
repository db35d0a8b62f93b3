// Where a program starts (manual, 9).
#pragma once

#include "semantics/cool/program.h"

namespace cool {

// The checked expression `(new Main).main()`, or nothing and a report of what the program lacks.
const Expr* make_entry(Program& program, Diagnostics& diagnostics);

}  // namespace cool
