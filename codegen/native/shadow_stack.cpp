#include "codegen/native/shadow_stack.h"

#include <unordered_set>

#include "codegen/ir/liveness.h"

namespace cool::native {
namespace {

using ir::Op;

bool is_call(const ir::Instruction& it) { return it.op == Op::Call || it.op == Op::Dispatch; }

bool allocates_itself(const ir::Instruction& it) {
  // Both Bools, and constant Ints, have static boxes.
  if (it.op == Op::Box) return it.operands[0].type == ir::Type::Int && it.operands[0].is_temporary;
  return it.effect() == ir::Effect::Allocates || it.op == Op::InString;
}

bool is_reference(ir::Value v) { return v.is_temporary && v.type == ir::Type::Ref; }

// Follows what each slot holds through the blocks, so that a reference is usually stored once.
class RootPlanner {
 public:
  RootPlanner(const ir::Function& f, const ir::Predecessors& predecessors)
      : f_(f),
        predecessors_(predecessors),
        liveness_(f, predecessors),
        last_use_(f.temporary_count),
        slots_at_exit_(f.blocks.size()) {}

  std::map<const ir::Instruction*, RootUpdate> plan(const Safepoints& safepoints) {
    std::map<const ir::Instruction*, RootUpdate> updates;
    for (const ir::BlockId block : f_.blocks.ids()) {
      find_last_uses(block);
      enter(block);
      std::uint32_t position = liveness_.first_position(block);
      for (const ir::Instruction& it : f_.blocks[block].instructions) {
        // A callee looks after its own arguments; the runtime reads its operands after allocating.
        if (safepoints.contains(it)) updates[&it] = save(is_call(it) ? position + 1 : position);
        if (is_reference(it.result)) unsaved_.push_back(it.result);
        ++position;
      }
      slots_at_exit_[block] = slots_;
    }
    return updates;
  }

 private:
  static constexpr ir::Value unknown{};

  // Positions grow from block to block, so what is left from earlier blocks reads as dead.
  void find_last_uses(ir::BlockId block) {
    std::uint32_t position = liveness_.first_position(block);
    for (const ir::Instruction& it : f_.blocks[block].instructions) {
      for (const ir::Value v : it.operands) {
        if (v.is_temporary) last_use_[v.index()] = position;
      }
      ++position;
    }
    for (const ir::BlockId next : f_.blocks[block].successors()) {
      for (const ir::Value v : liveness_.live_in(next)) last_use_[v.index()] = position - 1;
    }
  }

  // A slot's contents are known if all ways into the block agree on them. A loop's body has not
  // been seen yet, but it cannot displace a value that is live throughout the loop.
  void enter(ir::BlockId block) {
    slots_ = block == ir::entry_block ? Slots() : slots_at_exit_[predecessors_[block].front()];
    for (const ir::BlockId from : predecessors_[block]) {
      const Slots& there = slots_at_exit_[from];
      for (std::size_t slot = 0; slot < slots_.size(); ++slot) {
        const ir::Value v = slots_[slot];
        const bool agrees = from >= block ? v.is_temporary && liveness_.is_live_in(block, v)
                                          : slot < there.size() && there[slot] == v;
        if (!agrees) slots_[slot] = unknown;
      }
    }

    std::unordered_set<std::int32_t> saved;
    for (const ir::Value v : slots_) {
      if (v.is_temporary) saved.insert(v.number);
    }
    unsaved_.clear();
    for (const auto* values : {&liveness_.live_in(block), &f_.blocks[block].parameters}) {
      for (const ir::Value v : *values) {
        if (is_reference(v) && !saved.contains(v.number)) unsaved_.push_back(v);
      }
    }
  }

  // Makes the slots hold exactly the references that are used at `position` or later.
  RootUpdate save(std::uint32_t position) {
    const auto is_dead = [&](ir::Value v) {
      return !v.is_temporary || !liveness_.is_used(v) || last_use_[v.index()] < position;
    };
    std::erase_if(unsaved_, is_dead);
    while (!slots_.empty() && is_dead(slots_.back())) slots_.pop_back();

    RootUpdate update;
    for (std::size_t slot = 0; slot < slots_.size() || !unsaved_.empty(); ++slot) {
      if (slot == slots_.size()) slots_.push_back(unknown);
      if (!is_dead(slots_[slot])) continue;
      const ir::Value v = unsaved_.empty() ? ir::Value::Void() : unsaved_.back();
      if (!unsaved_.empty()) unsaved_.pop_back();
      if (slots_[slot] != v) update.stores[slot] = v;
      slots_[slot] = v;
    }
    update.slots_in_use = slots_.size();
    return update;
  }

  using Slots = std::vector<ir::Value>;

  const ir::Function& f_;
  const ir::Predecessors& predecessors_;
  ir::Liveness liveness_;
  std::vector<std::uint32_t> last_use_;  // of each temporary, up to the end of the current block
  ir::ByBlock<Slots> slots_at_exit_;
  Slots slots_;
  std::vector<ir::Value> unsaved_;
};

}  // namespace

// From each function that allocates, the fact spreads to its callers.
Safepoints::Safepoints(const ir::Program& program)
    : function_allocates_(program.functions.size()), selector_allocates_(program.selectors.size()) {
  using Functions = std::vector<ir::FunctionId>;
  ir::IdVector<ir::FunctionId, Functions> callers(program.functions.size());
  ir::IdVector<ir::SelectorId, Functions> dispatchers(program.selectors.size());
  Functions pending;
  for (const ir::FunctionId f : program.functions.ids()) {
    for_each_instruction(program.functions[f], [&](const ir::Instruction& it) {
      if (it.op == Op::Call) callers[it.callee()].push_back(f);
      if (it.op == Op::Dispatch) dispatchers[it.method().selector].push_back(f);
      if (allocates_itself(it)) pending.push_back(f);
    });
  }
  ir::IdVector<ir::FunctionId, std::vector<ir::SelectorId>> selectors_of(program.functions.size());
  for (const ir::Class& C : program.classes) {
    for (const ir::Definition& method : C.own_methods)
      selectors_of[method.function].push_back(method.selector);
  }

  while (!pending.empty()) {
    const ir::FunctionId f = pending.back();
    pending.pop_back();
    if (function_allocates_[f]) continue;
    function_allocates_[f] = true;
    pending.insert(pending.end(), callers[f].begin(), callers[f].end());
    for (const ir::SelectorId selector : selectors_of[f]) {
      if (selector_allocates_[selector]) continue;
      selector_allocates_[selector] = true;
      pending.insert(pending.end(), dispatchers[selector].begin(), dispatchers[selector].end());
    }
  }
}

bool Safepoints::contains(const ir::Instruction& instruction) const {
  if (instruction.op == Op::Call) return function_allocates_[instruction.callee()];
  if (instruction.op == Op::Dispatch) return selector_allocates_[instruction.method().selector];
  return allocates_itself(instruction);
}

std::map<const ir::Instruction*, RootUpdate> plan_roots(const ir::Function& f,
                                                        const ir::Predecessors& predecessors,
                                                        const Safepoints& safepoints) {
  return RootPlanner(f, predecessors).plan(safepoints);
}

}  // namespace cool::native
