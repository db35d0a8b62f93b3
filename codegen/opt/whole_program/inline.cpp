// Replaces calls by copies of their functions. A call that is part of a recursion stays a call in
// the copy, so endless recursion still overflows the stack.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {
namespace {

using ir::Id;
using ir::Op;

constexpr std::size_t small_function = 24;  // instructions
constexpr std::size_t only_called_once = 150;
constexpr std::size_t large_caller = 1500;

// Ends `from` with a jump into a copy of the callee, and returns the block in which that returns.
Id splice(ir::Function& f, Id from, const ir::Instruction& call, const ir::Function& callee) {
  const auto first_block = static_cast<Id>(f.blocks.size());
  const auto after = static_cast<Id>(first_block + callee.blocks.size());
  const auto first_temporary = static_cast<std::int32_t>(f.temporary_count);
  const auto rename = [&](ir::Value& v) { v.number += v.is_temporary ? first_temporary : 0; };
  f.temporary_count += callee.temporary_count;
  f.blocks[from].instructions.push_back(jump_to(first_block, call.operands));

  for (ir::Block block : callee.blocks) {
    for (ir::Value& parameter : block.parameters) rename(parameter);
    for (ir::Instruction& it : block.instructions) {
      for (ir::Value& operand : it.operands) rename(operand);
      rename(it.result);
      if (it.line.source == nullptr) it.line = call.line;
    }
    for (Id& target : block.successors()) target += first_block;
    if (block.exit().op == Op::Return) block.exit() = jump_to(after, block.exit().operands);
    f.blocks.push_back(std::move(block));
  }
  f.blocks.emplace_back();
  if (call.result.exists()) f.blocks.back().parameters.push_back(call.result);
  return after;
}

// `choose` gives the function to copy for a call, if any.
template <class Choose>
bool splice_calls(ir::Function& f, Choose choose) {
  const auto count = static_cast<Id>(f.blocks.size());
  for (Id id = 0; id < count; ++id) {
    Id current = id;
    for (ir::Instruction& it : std::exchange(f.blocks[id].instructions, {})) {
      if (const ir::Function* callee = it.op == Op::Call ? choose(it.subject) : nullptr) {
        current = splice(f, current, it, *callee);
      } else {
        f.blocks[current].instructions.push_back(std::move(it));
      }
    }
  }
  if (f.blocks.size() == count) return false;
  order_blocks(f);
  return true;
}

bool calls(const ir::Function& f, Id callee) {
  return std::any_of(f.blocks.begin(), f.blocks.end(), [&](const ir::Block& block) {
    return std::any_of(
        block.instructions.begin(), block.instructions.end(),
        [&](const ir::Instruction& it) { return it.op == Op::Call && it.subject == callee; });
  });
}

}  // namespace

bool inline_calls(ir::Function& f, const Context& context,
                  const std::vector<std::uint32_t>& call_counts) {
  std::size_t size = count_instructions(f);
  return splice_calls(f, [&](Id id) -> const ir::Function* {
    const ir::Function& callee = context.program.functions[id];
    const std::size_t allowed = size > large_caller    ? small_function / 3
                                : call_counts[id] == 1 ? only_called_once
                                                       : small_function;
    if (&callee == &f || callee.blocks.size() > allowed) return nullptr;
    const std::size_t added = count_instructions(callee);
    if (added > allowed || calls(callee, id)) return nullptr;
    size += added;
    return &callee;
  });
}

// One level of it: the base case, where most calls end, then needs no call.
bool inline_recursion(ir::Function& f, Id id) {
  if (count_instructions(f) > small_function || !calls(f, id)) return false;
  const ir::Function original = f;
  return splice_calls(f, [&](Id callee) { return callee == id ? &original : nullptr; });
}

}  // namespace cool::opt
