// Jump threading, by tail duplication. A join block that only returns, or only branches on its
// parameter, is copied to the end of each predecessor, where the argument is often a constant.
// A path that returns at once then needs no frame, and `if (if a then b else false fi) ...` tests
// `a` and `b` with no Bool between them.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

std::vector<std::uint32_t> count_uses(const ir::Function& f) {
  std::vector<std::uint32_t> uses(f.temporary_count);
  for_each_instruction(f, [&](const ir::Instruction& it) {
    for (const Value v : it.operands) {
      if (v.is_temporary) ++uses[v.index()];
    }
  });
  return uses;
}

// Replaces the jump from `from` to `join` by a copy of the join's terminator.
void duplicate_terminator(ir::Function& f, const ir::Block& join, BlockId from) {
  ir::Instruction copy = join.terminator();
  const std::vector<Value>& arguments = f.blocks[from].terminator().operands;
  for (Value& v : copy.operands) {
    const auto parameter = std::ranges::find(join.parameters, v);
    if (parameter != join.parameters.end()) v = arguments[parameter - join.parameters.begin()];
  }
  // The branch's targets now have several predecessors, so its edges must be split.
  for (std::size_t i = 0; i < copy.target_count(); ++i)
    copy.targets[i] = f.blocks.add({.parameters = {}, .instructions = {jump_to(copy.targets[i])}});
  f.blocks[from].terminator() = std::move(copy);
}

}  // namespace

bool thread_jumps(ir::Function& f, Context& /*context*/) {
  const ir::Predecessors predecessors(f);
  const std::vector<std::uint32_t> uses = count_uses(f);
  bool has_copied = false;

  // Backwards, so that a terminator is copied on up through nested joins.
  for (const BlockId id : f.blocks.ids_backwards()) {
    const std::span<const BlockId> from = predecessors[id];
    if (from.size() < 2 || is_loop_header(predecessors, id)) continue;
    if (f.blocks[id].instructions.size() > 1) continue;
    const ir::Block join = f.blocks[id];
    const bool only_branches = join.terminator().op == Op::Branch && join.parameters.size() == 1 &&
                               join.terminator().operands[0] == join.parameters[0] &&
                               uses[join.parameters[0].index()] == 1;
    if (join.terminator().op != Op::Return && !only_branches) continue;
    for (const BlockId one : from) duplicate_terminator(f, join, one);
    has_copied = true;
  }
  if (has_copied) order_blocks(f);
  return has_copied;
}

}  // namespace cool::opt
