// Joins each block to one that only it jumps to, and drops a branch whose two ways are the same.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {
namespace {

using ir::Id;
using ir::Op;

bool remove_idle_branches(ir::Function& f) {
  bool has_changed = false;
  for (ir::Block& block : f.blocks) {
    if (block.exit().op != Op::Branch) continue;
    const ir::Instruction& a = f.blocks[block.exit().targets[0]].instructions.front();
    const ir::Instruction& b = f.blocks[block.exit().targets[1]].instructions.front();
    if (a.op != Op::Jump || b.op != Op::Jump || a.targets[0] != b.targets[0] ||
        a.operands != b.operands)
      continue;
    block.exit() = a;
    has_changed = true;
  }
  if (has_changed) order_blocks(f);
  return has_changed;
}

}  // namespace

bool merge_blocks(ir::Function& f, Context& /*context*/) {
  const bool had_idle_branches = remove_idle_branches(f);
  const ir::Predecessors predecessors = find_predecessors(f);
  Replacements replacements(f);
  bool has_merged = false;
  for (ir::Block& block : f.blocks) {
    while (!block.instructions.empty() && block.exit().op == Op::Jump &&
           predecessors[block.exit().targets[0]].size() == 1) {
      ir::Block next = std::exchange(f.blocks[block.exit().targets[0]], {});
      for (std::size_t i = 0; i < next.parameters.size(); ++i)
        replacements.add(next.parameters[i], block.exit().operands[i]);
      block.instructions.pop_back();
      std::move(next.instructions.begin(), next.instructions.end(),
                std::back_inserter(block.instructions));
      has_merged = true;
    }
  }
  if (!has_merged) return had_idle_branches;
  order_blocks(f);
  replacements.apply(f);
  return true;
}

}  // namespace cool::opt
