// Devirtualisation. A dispatch becomes a direct call if the receiver's exact class is known, or if
// class hierarchy analysis finds only one possible target.
#include "codegen/opt/passes.h"

namespace cool::opt {

bool devirtualise(ir::Function& f, Context& context) {
  const Definitions definitions(f);
  bool has_changed = false;
  for_each_instruction(f, [&](ir::Instruction& it) {
    if (it.op != Op::Dispatch) return;
    const auto [selector, static_class] = it.method();
    // In a `case` branch that cannot be taken, a new object may not even have the method.
    const ir::Instruction* made = definitions.find(it.operands[0], Op::New);
    const bool is_exact = made != nullptr && made->new_class() >= static_class &&
                          made->new_class() <= context.program.classes[static_class].last_tag;
    const std::optional<FunctionId> target =
        is_exact ? context.hierarchy.implementation(made->new_class(), selector)
                 : context.hierarchy.only_target(static_class, selector);
    if (!target) return;
    it.operands.resize(context.program.selectors[selector].parameters.size());
    it.op = Op::Call;
    it.symbol = *target;
    has_changed = true;
  });
  return has_changed;
}

}  // namespace cool::opt
