// How a run ends in a course's dialect.
#pragma once

#include "interp/machine/runtime_error.h"
#include "specs/endings.h"

namespace cool::interp {

struct Closing {
  std::string words;  // for standard output
  int status;
};

// Nothing if the endings are not a course's, or have no words for this error.
std::optional<Closing> closing_for(const std::optional<RuntimeError>& error,
                                   const Endings& endings);

}  // namespace cool::interp
