// Fuses a comparison with the branch that tests its result, so that no Bool is materialised.
// `not b` is the comparison `b = false`, so a chain of `not`s folds into the branch too.
#include "codegen/opt/passes.h"

namespace cool::opt {

bool fuse_comparisons(ir::Function& f, Context& /*context*/) {
  const Definitions definitions(f);
  bool has_changed = false;
  for (ir::Block& block : f.blocks) {
    ir::Instruction& branch = block.terminator();
    while (branch.op == Op::Branch && branch.operands[1].type == ir::Type::Bool &&
           branch.operands[1].is_constant()) {
      const ir::Instruction* comparison = definitions.find(branch.operands[0], Op::Compare);
      if (comparison == nullptr) break;
      if (branch.operands[1].is_zero()) std::swap(branch.targets[0], branch.targets[1]);
      branch.relation = comparison->relation;
      branch.operands = comparison->operands;
      has_changed = true;
    }
  }
  return has_changed;
}

}  // namespace cool::opt
