// What the passes are written with.
#pragma once

#include <algorithm>
#include <optional>
#include <utility>

#include "codegen/ir/function.h"

namespace cool::opt {

// Temporaries that stand for other values.
class Replacements {
 public:
  explicit Replacements(const ir::Function& f) : by_(f.temporary_count) {}

  void add(ir::Value temporary, ir::Value by) { by_[temporary.index()] = by; }
  bool has(ir::Value v) const { return v.is_temporary && by_[v.index()].exists(); }

  ir::Value operator()(ir::Value v) {
    ir::Value end = v;
    while (has(end)) end = by_[end.index()];
    while (has(v)) v = std::exchange(by_[v.index()], end);
    return end;
  }

  void apply(ir::Instruction& instruction) {
    for (ir::Value& v : instruction.operands) v = (*this)(v);
  }
  void apply(ir::Function& f) {
    for (ir::Block& block : f.blocks) {
      for (ir::Instruction& instruction : block.instructions) apply(instruction);
    }
  }

 private:
  std::vector<ir::Value> by_;
};

// The instruction that makes each temporary, while none is added or removed.
class Definitions {
 public:
  explicit Definitions(const ir::Function& f) : of_(f.temporary_count) {
    for (const ir::Block& block : f.blocks) {
      for (const ir::Instruction& it : block.instructions) {
        if (it.result.exists()) of_[it.result.index()] = &it;
      }
    }
  }

  // Nothing for a constant, a parameter, or the result of another operation.
  const ir::Instruction* find(ir::Value v, ir::Op op) const {
    const ir::Instruction* it = v.is_temporary ? of_[v.index()] : nullptr;
    return it != nullptr && it->op == op ? it : nullptr;
  }

 private:
  std::vector<const ir::Instruction*> of_;
};

// Nothing keeps an instruction; a value replaces its result; `redundant` drops one with no result.
using Verdict = std::optional<ir::Value>;
inline constexpr ir::Value redundant{};

// Asks `simplify(instruction, block)` about each instruction in order, with its operands already
// replaced. Returns whether any went.
template <class Simplify>
bool rewrite(ir::Function& f, Simplify simplify) {
  Replacements replacements(f);
  std::vector<const ir::Instruction*> gone;
  for (ir::Id id = 0; id < f.blocks.size(); ++id) {
    for (ir::Instruction& instruction : f.blocks[id].instructions) {
      replacements.apply(instruction);
      const Verdict verdict = simplify(instruction, id);
      if (verdict && instruction.result.exists()) replacements.add(instruction.result, *verdict);
      if (verdict) gone.push_back(&instruction);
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

// Removes the parameters that `goes` picks, with their arguments. The entry's are the function's.
template <class Predicate>
bool remove_parameters(ir::Function& f, Predicate goes) {
  for (ir::Block& block : f.blocks) {
    if (block.exit().op != ir::Op::Jump) continue;
    auto parameter = f.blocks[block.exit().targets[0]].parameters.begin();
    std::vector<ir::Value> kept;
    for (const ir::Value argument : block.exit().operands) {
      if (!goes(*parameter++)) kept.push_back(argument);
    }
    block.exit().operands = std::move(kept);
  }
  std::size_t removed = 0;
  for (ir::Id id = 1; id < f.blocks.size(); ++id)
    removed += std::erase_if(f.blocks[id].parameters, goes);
  return removed > 0;
}

inline ir::Instruction jump_to(ir::Id target, std::vector<ir::Value> arguments = {}) {
  return {.op = ir::Op::Jump, .operands = std::move(arguments), .targets = {target}};
}

}  // namespace cool::opt
