// Simplifies the control-flow graph: a branch whose two arms do the same becomes a jump, and a
// block that is the target of only one jump is merged into the block of that jump.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

bool fold_redundant_branches(ir::Function& f) {
  bool has_changed = false;
  for (ir::Block& block : f.blocks) {
    if (block.terminator().op != Op::Branch) continue;
    const ir::Instruction& a = f.blocks[block.terminator().targets[0]].instructions.front();
    const ir::Instruction& b = f.blocks[block.terminator().targets[1]].instructions.front();
    const bool both_jump = a.op == Op::Jump && b.op == Op::Jump;
    if (!both_jump || a.targets[0] != b.targets[0] || a.operands != b.operands) continue;
    block.terminator() = a;
    has_changed = true;
  }
  if (has_changed) order_blocks(f);
  return has_changed;
}

}  // namespace

bool simplify_cfg(ir::Function& f, Context& /*context*/) {
  const bool has_folded = fold_redundant_branches(f);
  const ir::Predecessors predecessors(f);
  Replacements replacements(f);
  bool has_merged = false;
  for (ir::Block& block : f.blocks) {
    // A block that has been merged into an earlier one is empty.
    while (!block.instructions.empty() && block.terminator().op == Op::Jump &&
           predecessors[block.terminator().targets[0]].size() == 1) {
      ir::Block next = std::exchange(f.blocks[block.terminator().targets[0]], {});
      for (std::size_t i = 0; i < next.parameters.size(); ++i)
        replacements.add(next.parameters[i], block.terminator().operands[i]);
      block.instructions.pop_back();
      std::ranges::move(next.instructions, std::back_inserter(block.instructions));
      has_merged = true;
    }
  }
  if (!has_merged) return has_folded;
  order_blocks(f);
  replacements.apply(f);
  return true;
}

}  // namespace cool::opt
