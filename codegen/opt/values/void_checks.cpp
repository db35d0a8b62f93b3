// A reference needs no test for void if it was made as an object, or has passed one on every path.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {
namespace {

using ir::Id;
using ir::Op;
using ir::Value;

class Presence {
 public:
  Presence(const ir::Function& f, const Context& context)
      : f_(f), context_(context), from_(f.temporary_count) {
    if (!f.parameters().empty()) note(f.parameters().front(), 0);  // self
  }

  bool is_known(Value v, Id block) const {
    if (!v.is_temporary) return v.is_string();
    const std::optional<Id> from = from_[v.index()];
    return from && dominators_.dominates(*from, block);
  }

  void note(Value v, Id block) {
    if (v.is_temporary && !is_known(v, block)) from_[v.index()] = block;
  }

  void begin_block(Id id) {
    const std::vector<Id>& from = predecessors_[id];
    if (id == 0) return;
    const ir::Instruction& edge = f_.blocks[from.front()].exit();
    if (edge.op == Op::Branch && edge.targets[1] == id && edge.operands[1] == Value::Void())
      note(edge.operands[0], id);
    for (std::size_t i = 0; i < f_.blocks[id].parameters.size(); ++i) {
      const auto passes_one = [&](Id one) {
        return one < id && is_known(f_.blocks[one].exit().operands[i], one);
      };
      if (std::all_of(from.begin(), from.end(), passes_one)) note(f_.blocks[id].parameters[i], id);
    }
  }

  bool makes_an_object(const ir::Instruction& it) const {
    if (it.op == Op::Call) return context_.never_returns_void[it.subject];
    return it.result.type == ir::Type::Ref && it.op != Op::Load && it.op != Op::Dispatch;
  }

 private:
  const ir::Function& f_;
  const Context& context_;
  ir::Predecessors predecessors_ = find_predecessors(f_);
  ir::Dominators dominators_{f_, predecessors_};
  std::vector<std::optional<Id>> from_;  // the block from which on each is known to be an object
};

}  // namespace

// It also notes, for the callers, whether the function can return void.
bool remove_void_checks(ir::Function& f, Context& context) {
  Presence presence(f, context);
  bool returns_objects = f.result == ir::Type::Ref;
  bool has_decided = false;
  const bool has_removed = rewrite(f, [&](ir::Instruction& it, Id block) -> Verdict {
    if (&it == &f.blocks[block].instructions.front()) presence.begin_block(block);
    if (presence.makes_an_object(it)) presence.note(it.result, block);
    const bool is_known = !it.operands.empty() && presence.is_known(it.operands[0], block);
    if (it.op == Op::Return) returns_objects = returns_objects && is_known;
    if (it.op == Op::CheckReceiver || it.op == Op::CheckSubject) {
      presence.note(it.operands[0], block);
      return is_known ? Verdict(redundant) : std::nullopt;
    }
    if (is_known && it.op == Op::Compare && it.operands[1] == Value::Void())
      return Value::Bool(false);
    if (is_known && it.op == Op::Branch && it.operands[1] == Value::Void()) {
      it.operands = {Value::Bool(false), Value::Bool(true)};
      has_decided = true;
    }
    return std::nullopt;
  });
  context.never_returns_void[static_cast<std::size_t>(&f - context.program.functions.data())] =
      returns_objects;
  return has_removed || has_decided;
}

}  // namespace cool::opt
