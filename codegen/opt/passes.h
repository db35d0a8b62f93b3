// The optimiser's passes, one to a file. Each keeps the rules of ir/verify.h.
#pragma once

#include "codegen/ir/program.h"

namespace cool::opt {

// Removes the classes that are never instantiated, and the methods that are never called.
void remove_unused(ir::Program& program);

}  // namespace cool::opt
