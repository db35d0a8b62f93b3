#include "codegen/compile.h"

#include "codegen/ir/verify.h"
#include "codegen/lower/lower.h"
#include "codegen/mips/emit.h"
#include "codegen/native/print_c.h"
#include "codegen/opt/passes.h"

namespace cool::codegen {

ir::Program compile_to_ir(const Program& program, const Options& options) {
  ir::Program ir = lower(program, *options.exit_messages);
  if (options.verifies) verify(ir);
  if (options.optimises) {
    opt::optimise(ir, options);
  } else if (options.target == Target::Native) {
    opt::resolve_dispatches(ir, options);
  }
  if (options.verifies) verify(ir);
  return ir;
}

std::string compile(const ir::Program& ir, const Options& options) {
  return options.target == Target::Native ? native::print_c(ir, options) : mips::emit(ir, options);
}

std::string compile(const Program& program, const Options& options) {
  return compile(compile_to_ir(program, options), options);
}

}  // namespace cool::codegen
