#include "codegen/ir/flow.h"

namespace cool::ir {

void order_blocks(Function& f) {
  struct Visit {
    Id block;
    std::size_t successors_left;
  };
  std::vector<Id> postorder;
  std::vector<bool> seen(f.blocks.size());
  std::vector<Visit> path{{0, f.blocks[0].successors().size()}};
  while (!path.empty()) {
    Visit& visit = path.back();
    if (visit.successors_left == 0) {
      postorder.push_back(visit.block);
      path.pop_back();
    } else if (const Id next = f.blocks[visit.block].successors()[--visit.successors_left];
               !seen[next]) {
      seen[next] = true;
      path.push_back({next, f.blocks[next].successors().size()});
    }
  }

  std::vector<Id> new_id(f.blocks.size());
  std::vector<Block> ordered(postorder.size());
  for (Id id = 0; id < ordered.size(); ++id) {
    const Id old_id = postorder[postorder.size() - 1 - id];
    new_id[old_id] = id;
    ordered[id] = std::move(f.blocks[old_id]);
  }
  for (Block& block : ordered) {
    for (Id& target : block.successors()) target = new_id[target];
  }
  f.blocks = std::move(ordered);
}

Predecessors find_predecessors(const Function& f) {
  Predecessors predecessors(f.blocks.size());
  for (Id id = 0; id < f.blocks.size(); ++id) {
    for (const Id next : f.blocks[id].successors()) predecessors[next].push_back(id);
  }
  return predecessors;
}

// Cool's loops have one entry, so the edges that close them can be ignored, and one pass is enough.
Dominators::Dominators(const Function& f, const Predecessors& predecessors)
    : number_(f.blocks.size()), size_(f.blocks.size(), 1) {
  const auto count = static_cast<Id>(f.blocks.size());
  std::vector<Id> parent(count);
  for (Id id = 1; id < count; ++id) {
    Id common = predecessors[id].front();
    for (Id other : predecessors[id]) {
      while (other < id && other != common) {
        Id& later = other > common ? other : common;
        later = parent[later];
      }
    }
    parent[id] = common;
  }

  for (Id id = count - 1; id > 0; --id) size_[parent[id]] += size_[id];
  std::vector<Id> next_child(count, 1);
  for (Id id = 1; id < count; ++id) {
    number_[id] = number_[parent[id]] + next_child[parent[id]];
    next_child[parent[id]] += size_[id];
  }
}

std::size_t count_instructions(const Function& f) {
  std::size_t count = 0;
  for (const Block& block : f.blocks) count += block.instructions.size();
  return count;
}

}  // namespace cool::ir
