// Lays out a Cool file in the one style. Only white space changes.
#pragma once

#include <optional>

#include "support/diagnostics/diagnostic.h"

namespace cool::format {

inline constexpr std::size_t line_width = 100;

// Nothing, with the syntax errors reported, unless it can be parsed in some dialect.
std::optional<std::string> format(const SourcePtr& source, Diagnostics& diagnostics);

}  // namespace cool::format
