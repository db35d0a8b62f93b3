// Computes what is constant, and takes the branches that are decided.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {
namespace {

using ir::Op;
using ir::Relation;
using ir::Value;

// Without sign, C++ wraps as Cool does.
std::uint32_t bits(Value v) { return static_cast<std::uint32_t>(v.number); }
Value from_bits(std::uint32_t word) { return Value::Int(static_cast<std::int32_t>(word)); }

std::optional<bool> decide(Value a, Relation relation, Value b) {
  if (a == b) return relation == Relation::Equal || relation == Relation::LessEqual;
  if (a.is_temporary || b.is_temporary) return std::nullopt;
  if (relation == Relation::Equal) return false;
  return relation == Relation::Below ? bits(a) < bits(b) : a.number < b.number;
}

Verdict fold_arithmetic(Op op, Value a, Value b) {
  const Value neutral = Value::Int(op == Op::Add || op == Op::Subtract ? 0 : 1);
  if (b == neutral) return a;
  if (a == neutral && (op == Op::Add || op == Op::Multiply)) return b;
  if (op == Op::Multiply && (a.is_zero() || b.is_zero())) return Value::Int(0);
  if (a.is_temporary || b.is_temporary) return std::nullopt;
  if (op == Op::Add) return from_bits(bits(a) + bits(b));
  if (op == Op::Subtract) return from_bits(bits(a) - bits(b));
  if (op == Op::Multiply) return from_bits(bits(a) * bits(b));
  if (b.number == -1) return from_bits(0U - bits(a));
  return Value::Int(b.is_zero() ? 0 : a.number / b.number);  // by zero, the check before has failed
}

Verdict fold(const ir::Instruction& it, const ir::Program& program) {
  const std::vector<Value>& x = it.operands;
  const bool is_constant = std::all_of(x.begin(), x.end(), [](Value v) { return v.is_constant(); });
  const auto is_empty = [&](Value s) { return s.is_string() && program.text_of(s).empty(); };
  if (it.op <= Op::Divide) return fold_arithmetic(it.op, x[0], x[1]);
  if (it.op == Op::Compare ||
      ((it.op == Op::EqualStrings || it.op == Op::EqualObjects) && is_constant)) {
    const std::optional<bool> holds = decide(x[0], it.relation, x[1]);
    return holds ? Verdict(Value::Bool(*holds)) : std::nullopt;
  }
  if (it.op == Op::Length && x[0].is_string())
    return Value::Int(static_cast<std::int32_t>(program.text_of(x[0]).size()));
  if (it.op == Op::Concat && (is_empty(x[0]) || is_empty(x[1]))) return x[is_empty(x[0]) ? 1 : 0];
  if (it.op == Op::CheckDivisor && is_constant && !x[0].is_zero()) return redundant;
  if (it.op == Op::CheckRange && is_constant && bits(x[1]) <= bits(x[0]) &&
      bits(x[2]) <= bits(x[0]) - bits(x[1]))
    return redundant;
  return std::nullopt;
}

}  // namespace

bool fold_constants(ir::Function& f, Context& context) {
  bool has_decided = false;
  const bool has_folded = rewrite(f, [&](ir::Instruction& it, ir::Id /*block*/) {
    if (const auto holds = it.op == Op::Branch ? decide(it.operands[0], it.relation, it.operands[1])
                                               : std::nullopt) {
      it = jump_to(it.targets[*holds ? 0 : 1]);
      has_decided = true;
    }
    return fold(it, context.program);
  });
  if (has_decided) order_blocks(f);
  return has_folded || has_decided;
}

}  // namespace cool::opt
