// A parameter that is passed one value on every path, or else itself, is that value.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {

bool propagate_copies(ir::Function& f, Context& /*context*/) {
  const ir::Predecessors predecessors = find_predecessors(f);
  Replacements replacements(f);
  bool has_found = false;
  for (ir::Id id = 1; id < f.blocks.size(); ++id) {
    for (std::size_t i = 0; i < f.blocks[id].parameters.size(); ++i) {
      const ir::Value parameter = f.blocks[id].parameters[i];
      const auto passed = [&](ir::Id from) {
        return replacements(f.blocks[from].exit().operands[i]);
      };
      const ir::Value first = passed(predecessors[id].front());
      const auto agrees = [&](ir::Id from) {
        return passed(from) == first || passed(from) == parameter;
      };
      if (!std::all_of(predecessors[id].begin(), predecessors[id].end(), agrees)) continue;
      replacements.add(parameter, first);
      has_found = true;
    }
  }
  if (!has_found) return false;
  replacements.apply(f);
  return remove_parameters(f, [&](ir::Value v) { return replacements.has(v); });
}

}  // namespace cool::opt
