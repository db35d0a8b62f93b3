// A computation, or a check of a divisor, that has been made on every path is not made again.
#include <map>
#include <tuple>

#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {

bool share_computations(ir::Function& f, Context& /*context*/) {
  constexpr ir::Id furthest = 16;  // blocks: keeping a value for long costs more than making it
  const ir::Dominators dominators(f, find_predecessors(f));
  const auto code = [](ir::Value v) {
    return std::int64_t{v.number} * 16 + static_cast<int>(v.type) * 2 + (v.is_temporary ? 1 : 0);
  };
  std::map<std::tuple<ir::Op, ir::Relation, ir::Type, std::int64_t, std::int64_t>,
           std::pair<ir::Value, ir::Id>>
      latest;

  return rewrite(f, [&](const ir::Instruction& it, ir::Id block) -> Verdict {
    const bool is_check = it.op == ir::Op::CheckDivisor;
    if (it.effect() != ir::Effect::Pure && !is_check) return std::nullopt;
    const ir::Value second = is_check ? ir::Value() : it.operands.back();
    const auto [entry, is_new] = latest.try_emplace(
        {it.op, it.relation, it.result.type, code(it.operands[0]), code(second)});
    const auto [earlier, where] = entry->second;
    if (!is_new && block - where <= furthest && dominators.dominates(where, block)) return earlier;
    entry->second = {it.result, block};
    return std::nullopt;
  });
}

}  // namespace cool::opt
