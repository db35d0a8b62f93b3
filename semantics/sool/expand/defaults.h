// What a variable holds if it is declared without a value (10.2.1).
#pragma once

#include "semantics/sool/expand/written_types.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::sool {

Expr* default_value(const Declaration& x, const WrittenTypes& types, Program& program,
                    Diagnostics& diagnostics);

}  // namespace cool::sool
