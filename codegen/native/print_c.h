// The IR as one self-contained file of C11 (with GNU attributes), for Boehm GC.
#pragma once

#include "codegen/ir/program.h"
#include "codegen/options.h"

namespace cool::native {

std::string print_c(const ir::Program& program, const codegen::Options& options);

}  // namespace cool::native
