// A function's frame: the return address at 0($sp), then the spill slots. Values whose live
// intervals do not overlap share a slot.
#pragma once

#include <queue>
#include <utility>

#include "codegen/ir/liveness.h"
#include "codegen/mips/parallel_move.h"

namespace cool::mips {

class Frame {
 public:
  Frame(const ir::Function& f, const ir::Liveness& liveness)
      : liveness_(liveness), offsets_(f.temporary_count) {}

  SpillSlot slot(ir::Value v) {
    std::int64_t& offset = offsets_[v.index()];
    if (offset != 0) return {offset};
    const auto [first, last] = liveness_.interval(v);
    if (!leases_.empty() && leases_.top().first < first) {
      offset = leases_.top().second;
      leases_.pop();
    } else {
      offset = std::exchange(size_, size_ + layout::word);
    }
    leases_.emplace(last, offset);
    return {offset};
  }

  std::int64_t size() const { return size_; }

 private:
  using Lease = std::pair<std::uint32_t, std::int64_t>;  // an interval's end, and its slot's offset

  const ir::Liveness& liveness_;
  std::vector<std::int64_t> offsets_;
  std::priority_queue<Lease, std::vector<Lease>, std::greater<>> leases_;
  std::int64_t size_ = layout::word;
};

}  // namespace cool::mips
