#include "codegen/ir/cfg.h"

#include <numeric>

namespace cool::ir {

// A depth-first search with an explicit stack, since a function may have very many blocks.
void order_blocks(Function& f) {
  struct Visit {
    BlockId block;
    std::size_t successors_left;
  };
  std::vector<BlockId> postorder;
  ByBlock<bool> seen(f.blocks.size());
  std::vector<Visit> path{{entry_block, f.blocks[entry_block].successors().size()}};
  while (!path.empty()) {
    Visit& visit = path.back();
    if (visit.successors_left == 0) {
      postorder.push_back(visit.block);
      path.pop_back();
      continue;
    }
    const BlockId next = f.blocks[visit.block].successors()[--visit.successors_left];
    if (!seen[next]) path.push_back({next, f.blocks[next].successors().size()});
    seen[next] = true;
  }

  ByBlock<BlockId> new_id(f.blocks.size());
  ByBlock<Block> ordered;
  ordered.reserve(postorder.size());
  for (auto id = postorder.rbegin(); id != postorder.rend(); ++id)
    new_id[*id] = ordered.add(std::move(f.blocks[*id]));
  for (Block& block : ordered) {
    for (BlockId& target : block.successors()) target = new_id[target];
  }
  f.blocks = std::move(ordered);
}

// A counting sort of the edges by their targets.
Predecessors::Predecessors(const Function& f) : start_(f.blocks.size() + 1) {
  for (const Block& block : f.blocks) {
    for (const BlockId next : block.successors()) ++start_[next];
  }
  std::partial_sum(start_.begin(), start_.end(), start_.begin());  // where each block's part ends
  all_.resize(start_.back());
  for (const BlockId id : f.blocks.ids_backwards()) {
    for (const BlockId next : f.blocks[id].successors()) all_[--start_[next]] = id;
  }
}

// The algorithm of Cooper, Harvey and Kennedy: a block's immediate dominator is the nearest common
// ancestor of its predecessors in the tree so far. Cool's loops have one entry, so back edges can
// be ignored, and one pass is enough.
Dominators::Dominators(const Function& f, const Predecessors& predecessors)
    : preorder_(f.blocks.size()), subtree_size_(f.blocks.size(), 1) {
  ByBlock<BlockId> parent(f.blocks.size());
  for (const BlockId id : f.blocks.ids()) {
    if (id == entry_block) continue;
    BlockId common = predecessors[id].front();
    for (BlockId other : predecessors[id]) {
      while (other < id && other != common) {
        BlockId& later = other > common ? other : common;
        later = parent[later];
      }
    }
    parent[id] = common;
  }

  for (const BlockId id : f.blocks.ids_backwards()) {
    if (id != entry_block) subtree_size_[parent[id]] += subtree_size_[id];
  }
  // In preorder a block comes after its parent and the subtrees of its earlier siblings.
  ByBlock<std::uint32_t> next_child(f.blocks.size(), 1);
  for (const BlockId id : f.blocks.ids()) {
    if (id == entry_block) continue;
    preorder_[id] = preorder_[parent[id]] + next_child[parent[id]];
    next_child[parent[id]] += subtree_size_[id];
  }
}

std::size_t count_instructions(const Function& f) {
  std::size_t count = 0;
  for (const Block& block : f.blocks) count += block.instructions.size();
  return count;
}

std::vector<FunctionId> callees(const Function& f) {
  std::vector<FunctionId> all;
  for_each_instruction(f, [&](const Instruction& it) {
    if (it.op == Op::Call) all.push_back(it.callee());
  });
  return all;
}

}  // namespace cool::ir
