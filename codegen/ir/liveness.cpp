// In SSA form liveness needs no iteration: from each use, walk back to the one definition.
#include "codegen/ir/liveness.h"

#include <limits>

namespace cool::ir {

Liveness::Liveness(const Function& f, const Predecessors& predecessors)
    : live_in_(f.blocks.size()),
      is_used_(f.temporary_count),
      first_position_{0},
      intervals_(f.temporary_count, {std::numeric_limits<std::uint32_t>::max(), 0}) {
  for (const Block& block : f.blocks) {
    first_position_.push_back(first_position_.back() +
                              static_cast<std::uint32_t>(block.instructions.size()));
  }

  std::vector<BlockId> home(f.temporary_count);
  std::vector<std::pair<Value, BlockId>> uses_elsewhere;
  for (const BlockId id : f.blocks.ids()) {
    std::uint32_t position = first_position(id);
    for (const Value parameter : f.blocks[id].parameters) {
      home[parameter.index()] = id;
      extend(parameter, position);
      for (const BlockId from : predecessors[id]) extend(parameter, last_position(from));
    }
    for (const Instruction& instruction : f.blocks[id].instructions) {
      for (const Value v : instruction.operands) {
        if (!v.is_temporary) continue;
        is_used_[v.index()] = true;
        extend(v, position);
        if (home[v.index()] != id) uses_elsewhere.emplace_back(v, id);
      }
      if (instruction.result.exists()) {
        home[instruction.result.index()] = id;
        extend(instruction.result, position);
      }
      ++position;
    }
  }

  // With the uses of one temporary together, each live-in set comes out sorted, and a block that
  // has been visited for `v` has it last.
  std::ranges::sort(uses_elsewhere, {}, [](const auto& use) { return use.first.number; });
  std::vector<BlockId> pending;
  for (const auto& [v, block] : uses_elsewhere) {
    pending.push_back(block);
    while (!pending.empty()) {
      const BlockId id = pending.back();
      pending.pop_back();
      if (id == home[v.index()] || (!live_in_[id].empty() && live_in_[id].back() == v)) continue;
      live_in_[id].push_back(v);
      for (const BlockId from : predecessors[id]) {
        extend(v, last_position(from));
        pending.push_back(from);
      }
    }
  }
}

bool Liveness::is_live_in(BlockId block, Value v) const {
  return std::ranges::binary_search(live_in_[block], v.number, {}, &Value::number);
}

void Liveness::extend(Value v, std::uint32_t position) {
  Interval& interval = intervals_[v.index()];
  interval = {std::min(interval.first, position), std::max(interval.last, position)};
}

}  // namespace cool::ir
