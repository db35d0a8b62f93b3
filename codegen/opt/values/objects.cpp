// Answers questions about an object from the instruction that made it. A box that is then no longer
// needed is dead code.
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {

using ir::Op;
using ir::Value;

bool look_through_objects(ir::Function& f, Context& context) {
  const ir::Program& program = context.program;
  const Definitions definitions(f);
  const auto contents = [&](Value v) {
    const ir::Instruction* box = definitions.find(v, Op::Box);
    return box != nullptr ? box->operands[0] : Value();
  };
  const auto class_of = [&](Value v) -> std::optional<ir::Id> {
    if (const ir::Instruction* made = definitions.find(v, Op::New)) return made->subject;
    if (contents(v).exists())
      return contents(v).type == ir::Type::Int ? program.int_class : program.bool_class;
    return v.is_string() ? std::optional(program.string_class) : std::nullopt;
  };

  bool has_compared = false;
  const bool has_removed = rewrite(f, [&](ir::Instruction& it, ir::Id /*block*/) -> Verdict {
    std::vector<Value>& x = it.operands;
    if (it.op == Op::Unbox && contents(x[0]).type == it.result.type) return contents(x[0]);
    if (it.op == Op::Copy && contents(x[0]).exists()) return x[0];
    if (it.op == Op::Tag && class_of(x[0]))
      return Value::Int(static_cast<std::int32_t>(*class_of(x[0])));
    if (it.op == Op::Length && definitions.find(x[0], Op::Substr) != nullptr)
      return definitions.find(x[0], Op::Substr)->operands[2];
    if (it.op == Op::EqualObjects && contents(x[0]).exists() && contents(x[1]).exists()) {
      if (contents(x[0]).type != contents(x[1]).type) return Value::Bool(false);
      x = {contents(x[0]), contents(x[1])};
      it.op = Op::Compare;
      has_compared = true;
    }
    return std::nullopt;
  });
  return has_removed || has_compared;
}

}  // namespace cool::opt
