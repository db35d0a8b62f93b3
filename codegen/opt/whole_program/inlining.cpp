// Inlining: replaces calls by copies of their functions. A call that is part of a recursion stays a
// call in the copy, so endless recursion still overflows the stack.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

// Sizes, in instructions.
constexpr std::size_t small_function = 24;
constexpr std::size_t unrolled_recursion = 160;
constexpr std::size_t large_caller = 1500;

std::size_t largest_to_inline(std::size_t caller_size, std::uint32_t call_sites) {
  if (caller_size > large_caller) return small_function / 3;
  return call_sites == 1 ? 150 : small_function;  // inlining the only call duplicates no code
}

// Ends `from` with a jump into a copy of the callee, and returns the block in which that returns.
BlockId splice(ir::Function& f, BlockId from, const ir::Instruction& call,
               const ir::Function& callee) {
  const BlockId first_block(f.blocks.size());
  const BlockId continuation(f.blocks.size() + callee.blocks.size());
  const auto first_temporary = static_cast<std::int32_t>(f.temporary_count);
  const auto rename = [&](Value& v) { v.number += v.is_temporary ? first_temporary : 0; };
  f.temporary_count += callee.temporary_count;
  f.blocks[from].instructions.push_back(jump_to(first_block, call.operands));

  for (ir::Block block : callee.blocks) {
    for (Value& parameter : block.parameters) rename(parameter);
    for (ir::Instruction& it : block.instructions) {
      for (Value& operand : it.operands) rename(operand);
      rename(it.result);
      if (it.line.source == nullptr) it.line = call.line;
    }
    for (BlockId& target : block.successors()) target.index += first_block.index;
    if (block.terminator().op == Op::Return)
      block.terminator() = jump_to(continuation, block.terminator().operands);
    f.blocks.push_back(std::move(block));
  }
  f.blocks.emplace_back();
  if (call.result.exists()) f.blocks.back().parameters.push_back(call.result);
  return continuation;
}

// `choose` gives the function to copy for a call, if any.
template <class Choose>
bool splice_calls(ir::Function& f, Choose choose) {
  const std::size_t count = f.blocks.size();
  for (const BlockId id : f.blocks.ids()) {
    BlockId current = id;
    for (ir::Instruction& it : std::exchange(f.blocks[id].instructions, {})) {
      if (const ir::Function* callee = it.op == Op::Call ? choose(it.callee()) : nullptr) {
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

bool calls(const ir::Function& f, FunctionId id) { return std::ranges::count(callees(f), id) > 0; }

}  // namespace

bool inline_calls(ir::Function& f, const Context& context, const CallCounts& call_counts) {
  std::size_t size = count_instructions(f);
  return splice_calls(f, [&](FunctionId id) -> const ir::Function* {
    const ir::Function& callee = context.program.functions[id];
    const std::size_t allowed = largest_to_inline(size, call_counts[id]);
    if (&callee == &f || callee.blocks.size() > allowed) return nullptr;
    const std::size_t added = count_instructions(callee);
    if (added > allowed || calls(callee, id)) return nullptr;
    size += added;
    return &callee;
  });
}

// Unrolls a recursion by a few levels. Most calls reach the base case, which then needs no call.
bool inline_recursion(ir::Function& f, FunctionId id) {
  constexpr int most_levels = 3;
  const std::size_t size = count_instructions(f);
  if (size > unrolled_recursion / 2 || !calls(f, id)) return false;
  const ir::Function original = f;
  int levels = 0;
  for (; levels < most_levels; ++levels) {
    const auto copies = static_cast<std::size_t>(std::ranges::count(callees(f), id));
    if (count_instructions(f) + copies * size > unrolled_recursion) break;
    splice_calls(f, [&](FunctionId callee) { return callee == id ? &original : nullptr; });
  }
  return levels > 0;
}

}  // namespace cool::opt
