// Box elimination: `unbox (box x)` is `x`, and two boxes are equal if their contents are, after
// which the boxes are often dead code. In the same way the tag of a new object and the length of a
// substring are read off the instruction that defined it.
#include "codegen/opt/passes.h"

namespace cool::opt {

bool eliminate_boxes(ir::Function& f, Context& context) {
  const ir::Program& program = context.program;
  const Definitions definitions(f);
  const auto contents = [&](Value v) {
    const ir::Instruction* box = definitions.find(v, Op::Box);
    return box != nullptr ? box->operands[0] : Value();
  };
  const auto class_of = [&](Value v) -> std::optional<ClassId> {
    if (const ir::Instruction* made = definitions.find(v, Op::New)) return made->new_class();
    if (contents(v).type == ir::Type::Int) return program.int_class;
    if (contents(v).type == ir::Type::Bool) return program.bool_class;
    return v.is_string() ? std::optional(program.string_class) : std::nullopt;
  };

  bool has_compared = false;
  const bool has_removed = rewrite(f, [&](ir::Instruction& it, BlockId /*block*/) -> Simplified {
    std::vector<Value>& x = it.operands;
    if (it.op == Op::Unbox && contents(x[0]).type == it.result.type) return contents(x[0]);
    if (it.op == Op::Copy && contents(x[0]).exists()) return x[0];
    if (it.op == Op::Tag && class_of(x[0]))
      return Value::Int(static_cast<std::int32_t>(class_of(x[0])->index));
    if (it.op == Op::Length && definitions.find(x[0], Op::Substr) != nullptr)
      return definitions.find(x[0], Op::Substr)->operands[2];
    if (it.op == Op::EqualObjects && contents(x[0]).exists() && contents(x[1]).exists()) {
      if (contents(x[0]).type != contents(x[1]).type) return Value::Bool(false);
      x = {contents(x[0]), contents(x[1])};
      it.op = Op::Compare;
      has_compared = true;
    }
    return keep;
  });
  return has_removed || has_compared;
}

}  // namespace cool::opt
