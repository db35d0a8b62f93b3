// From the typed tree to the IR.
#pragma once

#include "codegen/ir/program.h"
#include "semantics/cool/program.h"

namespace cool::codegen {

// The result points into the program's sources. Without a `Main` its entry does nothing.
ir::Program lower(const Program& program, const ExitMessages& exit_messages = our_exit_messages);

}  // namespace cool::codegen
