// The compiler as a whole. docs/compiler.md describes its stages.
#pragma once

#include "codegen/ir/program.h"
#include "codegen/options.h"
#include "semantics/cool/program.h"

namespace cool::codegen {

ir::Program compile_to_ir(const Program& program, const Options& options);

// The text of the target's language.
std::string compile(const ir::Program& ir, const Options& options);
std::string compile(const Program& program, const Options& options);

}  // namespace cool::codegen
