// The kinds of message in diagnostics.def, as `diag::Name`.
#pragma once

#include "support/diagnostics/diagnostic.h"

namespace cool::rulebook {
#define DIAGNOSTICS_TABLE "rulebook/diagnostics.def"
#include "semantics/common/declare_diagnostics.inc"
}  // namespace cool::rulebook
