// Liveness analysis: where each temporary is still needed. An instruction's position is its number
// when the function's instructions are counted through the blocks, in order.
#pragma once

#include "codegen/ir/cfg.h"

namespace cool::ir {

class Liveness {
 public:
  Liveness(const Function& f, const Predecessors& predecessors);

  // Without the block's own parameters.
  const std::vector<Value>& live_in(BlockId block) const { return live_in_[block]; }
  bool is_live_in(BlockId block, Value v) const;
  bool is_used(Value v) const { return is_used_[v.index()]; }

  std::uint32_t first_position(BlockId block) const { return first_position_[block]; }

  // A live interval. The temporary is dead outside it, and may have lifetime holes inside it.
  struct Interval {
    std::uint32_t first;
    std::uint32_t last;
  };
  Interval interval(Value v) const { return intervals_[v.index()]; }

 private:
  std::uint32_t last_position(BlockId block) const { return first_position_[block.next()] - 1; }
  void extend(Value v, std::uint32_t position);

  ByBlock<std::vector<Value>> live_in_;  // sorted by number
  std::vector<bool> is_used_;
  ByBlock<std::uint32_t> first_position_;  // with one more entry, for the end of the function
  std::vector<Interval> intervals_;
};

}  // namespace cool::ir
