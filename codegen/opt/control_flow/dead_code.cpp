// Removes the instructions and parameters that nothing with an effect depends on.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {

bool remove_dead_code(ir::Function& f, Context& /*context*/) {
  const ir::Predecessors predecessors = find_predecessors(f);
  const auto has_effect = [](const ir::Instruction& it) {
    return it.effect() > ir::Effect::Allocates;
  };
  struct Origin {
    const ir::Instruction* instruction;  // or else it is this parameter of this block
    ir::Id block;
    std::size_t parameter;
  };
  std::vector<Origin> origins(f.temporary_count);
  std::vector<ir::Value> pending;
  for (ir::Id id = 0; id < f.blocks.size(); ++id) {
    const ir::Block& block = f.blocks[id];
    for (std::size_t i = 0; i < block.parameters.size(); ++i)
      origins[block.parameters[i].index()] = {nullptr, id, i};
    // A loop that hoards objects must still run out of heap, even if nothing reads them.
    if (id > 0 && predecessors[id].back() >= id) {
      std::copy_if(block.parameters.begin(), block.parameters.end(), std::back_inserter(pending),
                   [](ir::Value v) { return v.type == ir::Type::Ref; });
    }
    for (const ir::Instruction& it : block.instructions) {
      if (it.result.exists()) origins[it.result.index()].instruction = &it;
      if (has_effect(it) && it.op != ir::Op::Jump)
        pending.insert(pending.end(), it.operands.begin(), it.operands.end());
    }
  }

  std::vector<bool> is_needed(f.temporary_count);
  while (!pending.empty()) {
    const ir::Value v = pending.back();
    pending.pop_back();
    if (!v.is_temporary || is_needed[v.index()]) continue;
    is_needed[v.index()] = true;
    const auto [it, block, parameter] = origins[v.index()];
    if (it != nullptr) {
      pending.insert(pending.end(), it->operands.begin(), it->operands.end());
    } else {
      for (const ir::Id from : predecessors[block])
        pending.push_back(f.blocks[from].exit().operands[parameter]);
    }
  }

  std::size_t removed = 0;
  for (ir::Block& block : f.blocks) {
    removed += std::erase_if(block.instructions, [&](const ir::Instruction& it) {
      return !has_effect(it) && !is_needed[it.result.index()];
    });
  }
  return remove_parameters(f, [&](ir::Value v) { return !is_needed[v.index()]; }) || removed > 0;
}

}  // namespace cool::opt
