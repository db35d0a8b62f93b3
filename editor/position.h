// Places as editors count them: lines from 0, and within a line, UTF-16 units from 0.
#pragma once

#include "support/diagnostics/source.h"

namespace cool::editor {

struct Position {
  std::uint32_t line = 0;
  std::uint32_t character = 0;
};

Position position_of(const Source& source, std::uint32_t offset);

// What lies past the end of its line, or of the text, is at that end.
std::uint32_t offset_of(const Source& source, Position position);

}  // namespace cool::editor
