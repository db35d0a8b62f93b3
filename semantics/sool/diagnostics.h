// Every kind of message about a SOOL program. A test demands a program for each.
#pragma once

#include <array>

#include "support/diagnostics/diagnostic.h"

namespace cool::sool::errors {

// clang-format off
#define SOOL_ERRORS(X)                                                                       \
  X(Unclosed) X(Syntax) X(NoDefault) X(UnknownType) X(VisibleTypeWritten) X(DefinedTwice)    \
  X(UnknownIdentifier) X(Mismatch) X(WrongShape) X(ArgumentCount) X(UnknownLabel)            \
  X(NilWithoutType) X(InstanceVariableRedefined) X(Modifies)
// clang-format on

#define X(Name) inline constexpr DiagnosticKind Name{#Name};
SOOL_ERRORS(X)
#undef X

inline constexpr std::array kinds{
#define X(Name) &Name,
    SOOL_ERRORS(X)
#undef X
};

}  // namespace cool::sool::errors
