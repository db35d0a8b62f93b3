// From the recorder's log to a derivation in the manual's notation.
#pragma once

#include "derivation/document.h"
#include "interp/derive/log.h"

namespace cool::interp {

// Judgments that are still open at the end of the log fail by the error.
derivation::Document build_document(const Log& log, std::string_view output,
                                    const std::optional<RuntimeError>& error,
                                    const Program& program);

}  // namespace cool::interp
