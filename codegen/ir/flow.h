// The control flow of a function: order, predecessors and dominators.
#pragma once

#include "codegen/ir/function.h"

namespace cool::ir {

// Puts the blocks in reverse postorder, and drops those that cannot be reached. A branch's first
// target comes before its second, so a loop's body follows its condition.
void order_blocks(Function& f);

// For each block, in increasing order. One that is not before the block closes a loop.
using Predecessors = std::vector<std::vector<Id>>;
Predecessors find_predecessors(const Function& f);

class Dominators {
 public:
  Dominators(const Function& f, const Predecessors& predecessors);

  // Whether every path to `b` goes through `a`.
  bool dominates(Id a, Id b) const { return number_[b] - number_[a] < size_[a]; }

 private:
  std::vector<Id> number_;  // in a preorder of the dominator tree
  std::vector<Id> size_;    // of the block's subtree
};

std::size_t count_instructions(const Function& f);

}  // namespace cool::ir
