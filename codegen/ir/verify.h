// The rules of the IR, as a check.
#pragma once

#include "codegen/ir/program.h"

namespace cool::ir {

// Throws std::logic_error, naming the function and the instruction, if a rule is broken.
void verify(const Program& program);
void verify(const Program& program, const Function& f);

}  // namespace cool::ir
