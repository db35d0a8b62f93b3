// The control-flow graph of a function: the order of its blocks, predecessors and dominators.
//
// Blocks are kept in reverse postorder. So an edge is a loop's back edge exactly if it does not
// lead to a later block, and one pass from first to last sees each definition before its uses.
#pragma once

#include "codegen/ir/function.h"

namespace cool::ir {

// Puts the blocks in reverse postorder, and drops those that cannot be reached. A branch's first
// target comes before its second, so a loop's body follows its condition.
void order_blocks(Function& f);

// Each block's predecessors are in increasing order, so back edges come last.
class Predecessors {
 public:
  explicit Predecessors(const Function& f);

  std::span<const BlockId> operator[](BlockId block) const {
    return {all_.data() + start_[block], all_.data() + start_[block.next()]};
  }

 private:
  std::vector<BlockId> all_;      // those of the first block, then those of the second, and so on
  ByBlock<std::uint32_t> start_;  // with one more entry, for the end of `all_`
};

inline bool is_loop_header(const Predecessors& predecessors, BlockId block) {
  return block != entry_block && predecessors[block].back() >= block;
}

class Dominators {
 public:
  Dominators(const Function& f, const Predecessors& predecessors);

  // Whether every path to `b` goes through `a`, which is when `b` is in the subtree of `a`. If it
  // comes before `a`, the unsigned difference wraps round and is too large.
  bool dominates(BlockId a, BlockId b) const {
    return preorder_[b] - preorder_[a] < subtree_size_[a];
  }

 private:
  ByBlock<std::uint32_t> preorder_;  // each block's number in a walk of the dominator tree
  ByBlock<std::uint32_t> subtree_size_;
};

std::size_t count_instructions(const Function& f);

// One for each `call`.
std::vector<FunctionId> callees(const Function& f);

}  // namespace cool::ir
