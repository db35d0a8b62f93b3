// Diagnostics for page/editor/problems.js, which has their type.
#pragma once

#include "support/diagnostics/diagnostic.h"

namespace cool::playground {

std::string problems_json(const Diagnostics& problems, const Source& file);

}  // namespace cool::playground
