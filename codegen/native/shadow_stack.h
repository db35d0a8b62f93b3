// The shadow stack, where a native program keeps its roots for the collector.
//
// The C compiler leaves dead values in registers and frames, and one stale pointer to the first
// node of a queue would keep every later node. So the collector does not scan the C stack. Before
// each instruction that may collect, a function copies the references that it still needs to a
// shadow stack, and passes on the top of that stack. Objects never move, so nothing is copied back.
#pragma once

#include <map>

#include "codegen/ir/cfg.h"
#include "codegen/ir/program.h"

namespace cool::native {

// Which instructions may allocate, and so collect, themselves or in what they call.
class Safepoints {
 public:
  explicit Safepoints(const ir::Program& program);

  bool contains(const ir::Instruction& instruction) const;

 private:
  ir::IdVector<ir::FunctionId, bool> function_allocates_;
  ir::IdVector<ir::SelectorId, bool> selector_allocates_;
};

// How to bring a function's part of the shadow stack up to date for one safepoint.
struct RootUpdate {
  std::map<std::size_t, ir::Value> stores;  // by slot; void clears a slot whose value has died
  std::size_t slots_in_use = 0;
};

std::map<const ir::Instruction*, RootUpdate> plan_roots(const ir::Function& f,
                                                        const ir::Predecessors& predecessors,
                                                        const Safepoints& safepoints);

}  // namespace cool::native
