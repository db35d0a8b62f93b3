// The verifier checks the invariants of the IR: each block ends in one terminator, blocks are in
// reverse postorder, no edge is critical, each use is dominated by its one definition, and operands
// have the right types.
#pragma once

#include "codegen/ir/program.h"

namespace cool::ir {

// Throws std::logic_error, naming the function and the instruction, if a rule is broken.
void verify(const Program& program);
void verify(const Program& program, const Function& f);

}  // namespace cool::ir
