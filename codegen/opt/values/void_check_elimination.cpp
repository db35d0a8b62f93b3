// Null check elimination, for Cool's void. A reference needs no check if it comes from an
// allocation, or if a check or a test of it dominates the use. The pass also records, for the
// function's callers, whether it can return void.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

class NonVoid {
 public:
  NonVoid(const ir::Function& f, const Context& context)
      : f_(f), context_(context), from_(f.temporary_count) {
    if (!f.parameters().empty()) note(f.parameters().front(), ir::entry_block);  // self
  }

  bool is_known(Value v, BlockId block) const {
    if (!v.is_temporary) return v.is_string();
    const std::optional<BlockId> from = from_[v.index()];
    return from && dominators_.dominates(*from, block);
  }

  void note(Value v, BlockId block) {
    if (v.is_temporary && !is_known(v, block)) from_[v.index()] = block;
  }

  void begin_block(BlockId id) {
    const std::span<const BlockId> from = predecessors_[id];
    if (id == ir::entry_block) return;
    // The second target of `branch equal v, void` is reached only if `v` is an object.
    const ir::Instruction& edge = f_.blocks[from.front()].terminator();
    if (edge.op == Op::Branch && edge.targets[1] == id && edge.operands[1] == Value::Void())
      note(edge.operands[0], id);
    for (std::size_t i = 0; i < f_.blocks[id].parameters.size(); ++i) {
      // What a back edge passes has not been seen yet, so it may be void.
      const auto passes_object = [&](BlockId one) {
        return one < id && is_known(f_.blocks[one].terminator().operands[i], one);
      };
      if (std::ranges::all_of(from, passes_object)) note(f_.blocks[id].parameters[i], id);
    }
  }

  bool makes_an_object(const ir::Instruction& it) const {
    if (it.op == Op::Call) return context_.never_returns_void[it.callee()];
    return it.result.type == ir::Type::Ref && it.op != Op::Load && it.op != Op::Dispatch;
  }

 private:
  const ir::Function& f_;
  const Context& context_;
  ir::Predecessors predecessors_{f_};
  ir::Dominators dominators_{f_, predecessors_};
  // For each temporary, a block in whose dominator subtree it is known not to be void.
  std::vector<std::optional<BlockId>> from_;
};

}  // namespace

bool eliminate_void_checks(ir::Function& f, Context& context) {
  NonVoid non_void(f, context);
  bool returns_objects = f.result == ir::Type::Ref;
  bool has_decided = false;
  const bool has_removed = rewrite(f, [&](ir::Instruction& it, BlockId block) -> Simplified {
    if (&it == &f.blocks[block].instructions.front()) non_void.begin_block(block);
    if (non_void.makes_an_object(it)) non_void.note(it.result, block);
    const bool is_known = !it.operands.empty() && non_void.is_known(it.operands[0], block);
    if (it.op == Op::Return) returns_objects = returns_objects && is_known;
    if (it.op == Op::CheckReceiver || it.op == Op::CheckSubject) {
      non_void.note(it.operands[0], block);
      return is_known ? redundant : keep;
    }
    if (is_known && it.op == Op::Compare && it.operands[1] == Value::Void())
      return Value::Bool(false);
    if (is_known && it.op == Op::Branch && it.operands[1] == Value::Void()) {
      it.operands = {Value::Bool(false), Value::Bool(true)};  // constant folding does the rest
      has_decided = true;
    }
    return keep;
  });
  context.never_returns_void[context.id_of(f)] = returns_objects;
  return has_removed || has_decided;
}

}  // namespace cool::opt
