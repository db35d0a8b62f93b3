// The tools that the passes share: replacing the uses of a value, finding its definition, and
// removing instructions and block parameters.
#pragma once

#include <optional>
#include <utility>

#include "codegen/ir/cfg.h"

namespace cool::opt {

using ir::BlockId, ir::ClassId, ir::FieldId, ir::FunctionId, ir::SelectorId;
using ir::Op, ir::Relation, ir::Value;

// Temporaries whose uses are to be replaced by other values.
class Replacements {
 public:
  explicit Replacements(const ir::Function& f) : by_(f.temporary_count) {}

  void add(Value temporary, Value by) { by_[temporary.index()] = by; }
  bool has(Value v) const { return v.is_temporary && by_[v.index()].exists(); }

  // Follows a chain of replacements to its end, and compresses the path as union-find does.
  Value operator()(Value v) {
    Value end = v;
    while (has(end)) end = by_[end.index()];
    while (has(v)) v = std::exchange(by_[v.index()], end);
    return end;
  }

  void apply(ir::Instruction& instruction) {
    for (Value& v : instruction.operands) v = (*this)(v);
  }
  void apply(ir::Function& f) {
    for_each_instruction(f, [&](ir::Instruction& it) { apply(it); });
  }

 private:
  std::vector<Value> by_;
};

// The instruction that defines each temporary. It is valid until one is added or removed.
class Definitions {
 public:
  explicit Definitions(const ir::Function& f) : of_(f.temporary_count) {
    for_each_instruction(f, [&](const ir::Instruction& it) {
      if (it.result.exists()) of_[it.result.index()] = &it;
    });
  }

  // Null for a constant, a parameter, or the result of another operation.
  const ir::Instruction* find(Value v, Op op) const {
    const ir::Instruction* it = v.is_temporary ? of_[v.index()] : nullptr;
    return it != nullptr && it->op == op ? it : nullptr;
  }

 private:
  std::vector<const ir::Instruction*> of_;
};

// What becomes of an instruction: `keep` leaves it, a value takes the place of its result, and
// `redundant` removes an instruction that has no result.
using Simplified = std::optional<Value>;
inline constexpr Simplified keep = std::nullopt;
inline constexpr Simplified redundant = Value();

// Asks `simplify(instruction, block)` about each instruction in order, with its operands already
// replaced. Returns whether any was removed.
template <class Simplify>
bool rewrite(ir::Function& f, Simplify simplify) {
  Replacements replacements(f);
  std::vector<const ir::Instruction*> gone;
  for (const BlockId id : f.blocks.ids()) {
    for (ir::Instruction& instruction : f.blocks[id].instructions) {
      replacements.apply(instruction);
      const Simplified simplified = simplify(instruction, id);
      if (simplified == keep) continue;
      if (instruction.result.exists()) replacements.add(instruction.result, *simplified);
      gone.push_back(&instruction);
    }
  }
  auto next = gone.begin();
  for (ir::Block& block : f.blocks) {
    std::erase_if(block.instructions, [&](const ir::Instruction& it) {
      const bool goes = next != gone.end() && *next == &it;
      if (goes) ++next;
      return goes;
    });
  }
  return !gone.empty();
}

// Removes the block parameters that `is_unwanted` picks, and the arguments that jumps pass to them.
// Those of the entry block stay, since they are the function's.
template <class Predicate>
bool remove_parameters(ir::Function& f, Predicate is_unwanted) {
  for (ir::Block& block : f.blocks) {
    if (block.terminator().op != Op::Jump) continue;
    auto parameter = f.blocks[block.terminator().targets[0]].parameters.begin();
    std::vector<Value> kept;
    for (const Value argument : block.terminator().operands) {
      if (!is_unwanted(*parameter++)) kept.push_back(argument);
    }
    block.terminator().operands = std::move(kept);
  }
  std::size_t removed = 0;
  for (const BlockId id : f.blocks.ids()) {
    if (id != ir::entry_block) removed += std::erase_if(f.blocks[id].parameters, is_unwanted);
  }
  return removed > 0;
}

inline ir::Instruction jump_to(BlockId target, std::vector<Value> arguments = {}) {
  return {.op = Op::Jump, .operands = std::move(arguments), .targets = {target}};
}

}  // namespace cool::opt
