// The IR as text, for people. docs/compiler.md explains it.
#pragma once

#include "codegen/ir/program.h"

namespace cool::ir {

std::string print(const Program& program);
std::string print(const Program& program, const Function& f);
std::string print(const Program& program, const Instruction& instruction);

}  // namespace cool::ir
