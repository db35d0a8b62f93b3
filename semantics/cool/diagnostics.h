// The lines of diagnostics.def as constants, `diag::Name`, and as a list, `diag::kinds`.
#pragma once

#include "support/diagnostics/diagnostic.h"

namespace cool {

#define DIAGNOSTICS_TABLE "semantics/cool/diagnostics.def"
#include "semantics/common/declare_diagnostics.inc"

}  // namespace cool
