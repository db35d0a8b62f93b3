// Dead parameter elimination. Many methods of Main never use `self`, except to call others that do
// not either. A function that is in no method table loses such parameters, so its callers need not
// save and pass them.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

using Positions = std::vector<bool>;

ir::IdVector<FunctionId, bool> dispatched_functions(const ir::Program& program) {
  ir::IdVector<FunctionId, bool> is_dispatched(program.functions.size());
  for (const ir::Class& C : program.classes) {
    for (const auto [selector, function] : C.own_methods) {
      if (program.selectors[selector].is_dispatched) is_dispatched[function] = true;
    }
  }
  return is_dispatched;
}

// `dead` has the callees' dead parameters, as far as they are known yet.
Positions dead_parameters(const ir::Function& f, FunctionId id,
                          const ir::IdVector<FunctionId, Positions>& dead) {
  const auto is_ignored = [&](const ir::Instruction& it, std::size_t i) {
    if (it.op != Op::Call) return false;
    if (it.callee() == id) return it.operands[i] == f.parameters()[i];
    return !dead[it.callee()].empty() && dead[it.callee()][i];
  };
  std::vector<bool> is_used(f.temporary_count);
  for_each_instruction(f, [&](const ir::Instruction& it) {
    for (std::size_t i = 0; i < it.operands.size(); ++i) {
      if (it.operands[i].is_temporary && !is_ignored(it, i)) is_used[it.operands[i].index()] = true;
    }
  });
  Positions positions;
  for (const Value parameter : f.parameters()) positions.push_back(!is_used[parameter.index()]);
  return positions;
}

void remove(const Positions& positions, std::vector<Value>& values) {
  for (std::size_t i = positions.size(); i-- > 0;) {
    if (positions[i]) values.erase(values.begin() + static_cast<std::ptrdiff_t>(i));
  }
}

}  // namespace

void eliminate_dead_parameters(ir::Program& program, const std::vector<FunctionId>& callees_first) {
  const auto is_dispatched = dispatched_functions(program);
  ir::IdVector<FunctionId, Positions> dead(program.functions.size());
  for (const FunctionId id : callees_first) {
    const ir::Function& f = program.functions[id];
    if (!f.blocks.empty() && !is_dispatched[id]) dead[id] = dead_parameters(f, id, dead);
  }
  for (const FunctionId id : callees_first) {
    ir::Function& f = program.functions[id];
    if (!f.blocks.empty()) remove(dead[id], f.blocks[ir::entry_block].parameters);
    for_each_instruction(f, [&](ir::Instruction& it) {
      if (it.op == Op::Call) remove(dead[it.callee()], it.operands);
    });
  }
}

}  // namespace cool::opt
