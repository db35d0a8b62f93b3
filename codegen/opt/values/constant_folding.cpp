// Constant folding, with algebraic identities such as `x + 0`. A branch whose outcome is known
// becomes a jump. The arithmetic is not shared with the evaluator's, so each can check the other.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

// Unsigned arithmetic in C++ wraps round as Cool's does.
std::uint32_t bits(Value v) { return static_cast<std::uint32_t>(v.number); }
Value from_bits(std::uint32_t word) { return Value::Int(static_cast<std::int32_t>(word)); }

std::optional<bool> decide(Value a, Relation relation, Value b) {
  if (a == b) return relation == Relation::Equal || relation == Relation::LessEqual;
  if (a.is_temporary || b.is_temporary) return std::nullopt;
  if (relation == Relation::Equal) return false;
  return relation == Relation::UnsignedLess ? bits(a) < bits(b) : a.number < b.number;
}

Simplified fold_arithmetic(Op op, Value a, Value b) {
  const Value neutral = Value::Int(op == Op::Add || op == Op::Subtract ? 0 : 1);  // the identity
  if (b == neutral) return a;
  if (a == neutral && (op == Op::Add || op == Op::Multiply)) return b;
  if (op == Op::Multiply && (a.is_zero() || b.is_zero())) return Value::Int(0);
  if (a.is_temporary || b.is_temporary) return keep;
  if (op == Op::Add) return from_bits(bits(a) + bits(b));
  if (op == Op::Subtract) return from_bits(bits(a) - bits(b));
  if (op == Op::Multiply) return from_bits(bits(a) * bits(b));
  if (b.number == -1) return from_bits(0U - bits(a));  // MIN / -1 would overflow in C++
  if (b.is_zero()) return Value::Int(0);               // never reached: the check before it fails
  return Value::Int(a.number / b.number);
}

Simplified fold(const ir::Instruction& it, const ir::Program& program) {
  const std::vector<Value>& x = it.operands;
  const bool is_constant = std::ranges::all_of(x, [](Value v) { return v.is_constant(); });
  const auto is_empty = [&](Value s) { return s.is_string() && program.text_of(s).empty(); };
  if (it.op == Op::Add || it.op == Op::Subtract || it.op == Op::Multiply || it.op == Op::Divide)
    return fold_arithmetic(it.op, x[0], x[1]);
  const bool compares_contents = it.op == Op::EqualStrings || it.op == Op::EqualObjects;
  if (it.op == Op::Compare || (compares_contents && is_constant)) {
    const std::optional<bool> holds = decide(x[0], it.relation, x[1]);
    return holds ? Value::Bool(*holds) : keep;
  }
  if (it.op == Op::Length && x[0].is_string())
    return Value::Int(static_cast<std::int32_t>(program.text_of(x[0]).size()));
  if (it.op == Op::Concat && is_empty(x[0])) return x[1];
  if (it.op == Op::Concat && is_empty(x[1])) return x[0];
  if (it.op == Op::CheckDivisor && is_constant && !x[0].is_zero()) return redundant;
  if (it.op == Op::CheckRange && is_constant) {
    const auto [length, position, count] = std::array{bits(x[0]), bits(x[1]), bits(x[2])};
    if (position <= length && count <= length - position) return redundant;
  }
  return keep;
}

}  // namespace

bool fold_constants(ir::Function& f, Context& context) {
  bool has_decided = false;
  const bool has_folded = rewrite(f, [&](ir::Instruction& it, BlockId /*block*/) {
    if (it.op != Op::Branch) return fold(it, context.program);
    if (const auto holds = decide(it.operands[0], it.relation, it.operands[1])) {
      it = jump_to(it.targets[*holds ? 0 : 1]);
      has_decided = true;
    }
    return keep;
  });
  if (has_decided) order_blocks(f);
  return has_folded || has_decided;
}

}  // namespace cool::opt
