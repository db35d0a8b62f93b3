// A block that only returns, or only branches on what it is passed, is copied to the end of each
// path into it. A path that returns at once then needs no frame, and `if (if a then b else false
// fi)` tests a and b with no Bool between them.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {
namespace {

using ir::Id;
using ir::Op;

std::vector<std::uint32_t> count_uses(const ir::Function& f) {
  std::vector<std::uint32_t> uses(f.temporary_count);
  for (const ir::Block& block : f.blocks) {
    for (const ir::Instruction& it : block.instructions) {
      for (const ir::Value v : it.operands) {
        if (v.is_temporary) ++uses[v.index()];
      }
    }
  }
  return uses;
}

void copy_exit(ir::Function& f, const ir::Block& join, Id from) {
  ir::Instruction copy = join.exit();
  for (ir::Value& v : copy.operands) {
    const auto parameter = std::find(join.parameters.begin(), join.parameters.end(), v);
    if (parameter != join.parameters.end())
      v = f.blocks[from]
              .exit()
              .operands[static_cast<std::size_t>(parameter - join.parameters.begin())];
  }
  for (std::size_t i = 0; i < copy.target_count(); ++i) {
    f.blocks.push_back({{}, {jump_to(copy.targets[i])}});
    copy.targets[i] = static_cast<Id>(f.blocks.size() - 1);
  }
  f.blocks[from].exit() = std::move(copy);
}

}  // namespace

bool copy_exits(ir::Function& f, Context& /*context*/) {
  const ir::Predecessors predecessors = find_predecessors(f);
  const std::vector<std::uint32_t> uses = count_uses(f);
  bool has_copied = false;

  // From the end, so that an exit goes on up through nested joins.
  for (auto id = static_cast<Id>(predecessors.size()); id-- > 1;) {
    const std::vector<Id>& from = predecessors[id];
    if (f.blocks[id].instructions.size() > 1 || from.size() < 2 || from.back() >= id) continue;
    const ir::Block join = f.blocks[id];
    const bool only_branches = join.exit().op == Op::Branch && join.parameters.size() == 1 &&
                               join.exit().operands[0] == join.parameters[0] &&
                               uses[join.parameters[0].index()] == 1;
    if (join.exit().op != Op::Return && !only_branches) continue;
    for (const Id one : from) copy_exit(f, join, one);
    has_copied = true;
  }
  if (has_copied) order_blocks(f);
  return has_copied;
}

}  // namespace cool::opt
