// Copy propagation. In SSA form the only copies are trivial phis: a block parameter to which every
// predecessor passes the same value, or the parameter itself, is replaced by that value.
#include "codegen/opt/passes.h"

namespace cool::opt {

bool propagate_copies(ir::Function& f, Context& /*context*/) {
  const ir::Predecessors predecessors(f);
  Replacements replacements(f);
  bool has_found = false;
  for (const BlockId id : f.blocks.ids()) {
    if (id == ir::entry_block) continue;
    for (std::size_t i = 0; i < f.blocks[id].parameters.size(); ++i) {
      const Value parameter = f.blocks[id].parameters[i];
      const auto passed = [&](BlockId from) {
        return replacements(f.blocks[from].terminator().operands[i]);
      };
      const Value first = passed(predecessors[id].front());
      const auto agrees = [&](BlockId from) {
        return passed(from) == first || passed(from) == parameter;
      };
      if (!std::ranges::all_of(predecessors[id], agrees)) continue;
      replacements.add(parameter, first);
      has_found = true;
    }
  }
  if (!has_found) return false;
  replacements.apply(f);
  return remove_parameters(f, [&](Value v) { return replacements.has(v); });
}

}  // namespace cool::opt
