// What Cool has no operator for, and so programs spell out: a remainder, and one character of a
// string. Each becomes one instruction.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

// The `b` of `a - a / b * b` or `a - b * (a / b)`.
std::optional<Value> modulus(const ir::Instruction& subtraction, const Definitions& definitions) {
  const ir::Instruction* product = definitions.find(subtraction.operands[1], Op::Multiply);
  if (product == nullptr) return std::nullopt;
  for (const std::size_t side : {0, 1}) {
    const ir::Instruction* quotient = definitions.find(product->operands[side], Op::Divide);
    const Value b = product->operands[1 - side];
    if (quotient != nullptr && quotient->operands == std::vector{subtraction.operands[0], b})
      return b;
  }
  return std::nullopt;
}

}  // namespace

bool recognise_idioms(ir::Function& f, Context& /*context*/) {
  const Definitions definitions(f);
  bool has_found = false;
  for_each_instruction(f, [&](ir::Instruction& it) {
    if (it.op == Op::Substr && it.operands[2] == Value::Int(1)) {
      it.op = Op::Character;
      it.operands.pop_back();
      has_found = true;
    } else if (const auto b = it.op == Op::Subtract ? modulus(it, definitions) : std::nullopt) {
      it.op = Op::Remainder;
      it.operands[1] = *b;
      has_found = true;
    }
  });
  return has_found;
}

}  // namespace cool::opt
