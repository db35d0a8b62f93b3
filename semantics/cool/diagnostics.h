// The kinds of diagnostics.def, as `diag::UnknownMethod` and as a list.
#pragma once

#include <array>

#include "support/diagnostics/diagnostic.h"

namespace cool::diag {

#define ERROR(Name) inline constexpr DiagnosticKind Name{#Name, Severity::Error};
#define WARNING(Name) inline constexpr DiagnosticKind Name{#Name, Severity::Warning};
#include "semantics/cool/diagnostics.def"
#undef ERROR
#undef WARNING

inline constexpr std::array cool_kinds{
#define ERROR(Name) &(Name),
#define WARNING(Name) &(Name),
#include "semantics/cool/diagnostics.def"
#undef ERROR
#undef WARNING
};

}  // namespace cool::diag
