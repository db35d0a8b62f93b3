// The lines of diagnostics.def as constants, `diag::Name`, and as a list, `diag::kinds`.
#pragma once

#include "support/diagnostics/diagnostic.h"

namespace cool::sool {

#define DIAGNOSTICS_TABLE "semantics/sool/diagnostics.def"
#include "semantics/common/declare_diagnostics.inc"

}  // namespace cool::sool
