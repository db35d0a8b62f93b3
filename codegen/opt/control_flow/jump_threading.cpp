// Jump threading, by tail duplication. A join block that only returns a value or a sum, or only
// branches on its parameter, is copied to the end of each predecessor, where the argument is often
// a constant. A path that returns at once then needs no frame, and
// `if (if a then b else false fi) ...` tests `a` and `b` with no Bool between them.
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

bool only_returns(const ir::Block& join) {
  if (join.terminator().op != Op::Return) return false;
  const Op first = join.instructions.front().op;
  return first == Op::Return || (first == Op::Add && join.instructions.size() == 2);
}

bool only_branches(const ir::Block& join, const std::vector<std::uint32_t>& uses) {
  const ir::Instruction& first = join.instructions.front();
  return first.op == Op::Branch && join.parameters.size() == 1 &&
         first.operands[0] == join.parameters[0] && uses[join.parameters[0].index()] == 1;
}

// Replaces the jump from `from` to `join` by a copy of the join's instructions.
void duplicate(ir::Function& f, const ir::Block& join, BlockId from) {
  std::vector<Value> originals = join.parameters;
  std::vector<Value> copies = f.blocks[from].terminator().operands;
  f.blocks[from].instructions.pop_back();
  for (ir::Instruction copy : join.instructions) {
    for (Value& v : copy.operands) {
      const auto original = std::ranges::find(originals, v);
      if (original != originals.end()) v = copies[original - originals.begin()];
    }
    if (copy.result.exists()) {
      originals.push_back(copy.result);
      copy.result = copies.emplace_back(f.make_temporary(copy.result.type));
    }
    // A branch's targets now have several predecessors, so its edges must be split.
    for (BlockId& target : std::span(copy.targets).first(copy.target_count()))
      target = f.blocks.add({.parameters = {}, .instructions = {jump_to(target)}});
    f.blocks[from].instructions.push_back(std::move(copy));
  }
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
    if (!only_returns(f.blocks[id]) && !only_branches(f.blocks[id], uses)) continue;
    const ir::Block join = f.blocks[id];
    for (const BlockId one : from) duplicate(f, join, one);
    has_copied = true;
  }
  if (has_copied) order_blocks(f);
  return has_copied;
}

}  // namespace cool::opt
