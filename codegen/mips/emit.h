// The IR as one self-contained file of MIPS32 assembly.
#pragma once

#include "codegen/ir/program.h"
#include "codegen/options.h"

namespace cool::mips {

std::string emit(const ir::Program& program, const codegen::Options& options);

// One function alone, to read.
std::string emit(const ir::Program& program, ir::FunctionId function);

}  // namespace cool::mips
