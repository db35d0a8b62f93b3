// Our checker decides whether a program is rejected, but its messages will not do for graders: it
// points at the narrowest place, and keeps quiet about what follows from an earlier mistake. So a
// rejected program is checked again, with the course's order of checks and on its lines.
#pragma once

#include "semantics/cool/program.h"

namespace cool::stanford {

// A line `FILE:LINE: text` for each error.
std::string semantic_errors(Program& program);

}  // namespace cool::stanford
