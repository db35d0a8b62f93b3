// Where each temporary is still needed. Instructions are numbered through the blocks, in order.
#pragma once

#include "codegen/ir/flow.h"

namespace cool::ir {

class Liveness {
 public:
  Liveness(const Function& f, const Predecessors& predecessors);

  // Without the block's own parameters.
  const std::vector<Value>& live_into(Id block) const { return live_in_[block]; }
  bool is_live_into(Id block, Value v) const;
  bool is_used(Value v) const { return is_used_[v.index()]; }

  std::uint32_t first_position(Id block) const { return first_position_[block]; }

  // Outside it the temporary is dead; inside it may be.
  struct Interval {
    std::uint32_t first;
    std::uint32_t last;
  };
  Interval interval(Value v) const { return intervals_[v.index()]; }

 private:
  std::uint32_t last_position(Id block) const { return first_position_[block + 1] - 1; }
  void extend(Value v, std::uint32_t position);

  std::vector<std::vector<Value>> live_in_;  // sorted
  std::vector<bool> is_used_;
  std::vector<std::uint32_t> first_position_;
  std::vector<Interval> intervals_;
};

}  // namespace cool::ir
