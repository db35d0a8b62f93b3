// Common subexpression elimination. A pure instruction, or a check of a divisor, is redundant if an
// equal one dominates it.
#include <map>
#include <tuple>

#include "codegen/opt/passes.h"

namespace cool::opt {

bool eliminate_common_subexpressions(ir::Function& f, Context& /*context*/) {
  // In blocks. Keeping a value in a register for longer costs more than computing it again.
  constexpr std::uint32_t furthest = 16;
  const ir::Dominators dominators(f, ir::Predecessors(f));
  using Expression = std::tuple<Op, Relation, ir::Type, Value, Value>;
  std::map<Expression, std::pair<Value, BlockId>>
      latest;  // the result, and the block that defines it

  return rewrite(f, [&](const ir::Instruction& it, BlockId block) -> Simplified {
    const bool is_check = it.op == Op::CheckDivisor;
    if (it.effect() != ir::Effect::Pure && !is_check) return keep;
    const Value second = is_check ? Value() : it.operands.back();  // a check's place does not count
    const auto [entry, is_new] =
        latest.try_emplace({it.op, it.relation, it.result.type, it.operands[0], second});
    const auto [earlier, where] = entry->second;
    const bool is_near = block.index - where.index <= furthest;
    if (!is_new && is_near && dominators.dominates(where, block)) return earlier;
    entry->second = {it.result, block};
    return keep;
  });
}

}  // namespace cool::opt
