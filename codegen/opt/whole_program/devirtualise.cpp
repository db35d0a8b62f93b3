// A dispatch becomes a call if the receiver's class is known, or if all that it may be share one
// function.
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {

bool devirtualise(ir::Function& f, Context& context) {
  const Definitions definitions(f);
  bool has_changed = false;
  for (ir::Block& block : f.blocks) {
    for (ir::Instruction& it : block.instructions) {
      if (it.op != ir::Op::Dispatch) continue;
      // In a `case` branch that cannot be taken, the class may not even have the method.
      const ir::Instruction* made = definitions.find(it.operands[0], ir::Op::New);
      const bool is_exact = made != nullptr && made->subject >= it.receiver_class &&
                            made->subject <= context.program.classes[it.receiver_class].last_tag;
      const std::optional<ir::Id> target =
          is_exact ? context.hierarchy.implementation(made->subject, it.subject)
                   : context.hierarchy.only_target(it.receiver_class, it.subject);
      if (!target) continue;
      it.operands.resize(context.program.selectors[it.subject].parameters.size());
      it.op = ir::Op::Call;
      it.subject = *target;
      has_changed = true;
    }
  }
  return has_changed;
}

}  // namespace cool::opt
