// Dead code elimination, by mark and sweep. The operands of instructions with side effects are
// live, and so is whatever a live value is computed from. Other instructions and block parameters
// are removed.
#include "codegen/opt/passes.h"

namespace cool::opt {

bool eliminate_dead_code(ir::Function& f, Context& /*context*/) {
  const ir::Predecessors predecessors(f);
  const auto has_effect = [](const ir::Instruction& it) {
    return it.effect() > ir::Effect::Allocates;
  };
  struct Origin {
    const ir::Instruction* instruction;  // or else it is this parameter of this block
    BlockId block;
    std::size_t parameter;
  };
  std::vector<Origin> origins(f.temporary_count);
  std::vector<Value> pending;
  for (const BlockId id : f.blocks.ids()) {
    const ir::Block& block = f.blocks[id];
    for (std::size_t i = 0; i < block.parameters.size(); ++i)
      origins[block.parameters[i].index()] = {nullptr, id, i};
    // A loop that keeps adding to a list of objects must still run out of heap, even if nothing
    // reads it.
    if (is_loop_header(predecessors, id)) {
      std::ranges::copy_if(block.parameters, std::back_inserter(pending),
                           [](Value v) { return v.type == ir::Type::Ref; });
    }
    for (const ir::Instruction& it : block.instructions) {
      if (it.result.exists()) origins[it.result.index()].instruction = &it;
      if (has_effect(it) && it.op != Op::Jump)
        pending.insert(pending.end(), it.operands.begin(), it.operands.end());
    }
  }

  std::vector<bool> is_needed(f.temporary_count);
  while (!pending.empty()) {
    const Value v = pending.back();
    pending.pop_back();
    if (!v.is_temporary || is_needed[v.index()]) continue;
    is_needed[v.index()] = true;
    const auto [it, block, parameter] = origins[v.index()];
    if (it != nullptr) {
      pending.insert(pending.end(), it->operands.begin(), it->operands.end());
    } else {
      for (const BlockId from : predecessors[block])
        pending.push_back(f.blocks[from].terminator().operands[parameter]);
    }
  }

  std::size_t removed = 0;
  for (ir::Block& block : f.blocks) {
    removed += std::erase_if(block.instructions, [&](const ir::Instruction& it) {
      return !has_effect(it) && !is_needed[it.result.index()];
    });
  }
  return remove_parameters(f, [&](Value v) { return !is_needed[v.index()]; }) || removed > 0;
}

}  // namespace cool::opt
