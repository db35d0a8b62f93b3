// Load forwarding, within extended basic blocks. A load of a field that has just been loaded or
// stored is replaced by that value. A store into an object that nothing has used yet becomes an
// operand of its `new`. If no other use is left, the `new` is dead code, and the object has been
// replaced by scalars.
#include "codegen/opt/passes.h"

namespace cool::opt {
namespace {

class LoadForwarder {
 public:
  LoadForwarder(const ir::Function& f, const ir::Program& program)
      : program_(program), made_at_(f.temporary_count) {}

  // A block with one predecessor starts with what was known at the end of that one.
  void begin_block(std::span<const BlockId> predecessors) {
    known_.push_back(predecessors.size() == 1 ? known_[predecessors[0]] : std::vector<Known>());
    fresh_ = nullptr;
  }

  Simplified visit(ir::Instruction& it) {
    if (it.result.exists()) made_at_[it.result.index()] = ++time_;
    if (it.op == Op::Load) return load(it);
    const bool is_folded = it.op == Op::Store && fold_into_new(it);
    const bool uses_fresh =
        fresh_ != nullptr && std::ranges::count(it.operands, fresh_->result) > 0;
    if (uses_fresh && !is_folded) fresh_ = nullptr;

    if (it.effect() == ir::Effect::SideEffects) known_.back().clear();
    if (it.op == Op::Store) {
      // Any other object may be an alias of this one, unless this one is fresh.
      std::erase_if(known_.back(), [&](const Known& k) {
        return k.field == it.field() && (!is_folded || k.object == it.operands[0]);
      });
      remember({it.operands[0], it.field(), it.operands[1]});
    } else if (it.op == Op::New &&
               program_.classes[it.new_class()].field_count <= ir::most_initial_fields) {
      fresh_ = &it;
      fresh_fields_ = all_fields(program_, it.new_class());
      for (std::size_t i = 0; i < fresh_fields_.size(); ++i) {
        const Value initial = i < it.operands.size() ? it.operands[i] : zero_for(i);
        remember({it.result, fresh_fields_[i], initial});
      }
    }
    return is_folded ? redundant : keep;
  }

 private:
  struct Known {
    Value object;
    FieldId field;
    Value value;
  };

  Simplified load(const ir::Instruction& it) {
    for (const Known& k : known_.back()) {
      if (k.object == it.operands[0] && k.field == it.field()) return k.value;
    }
    if (fresh_ != nullptr && it.operands[0] == fresh_->result) fresh_ = nullptr;
    remember({it.operands[0], it.field(), it.result});
    return keep;
  }

  bool fold_into_new(const ir::Instruction& store) {
    const Value v = store.operands[1];
    const std::size_t position = program_.fields[store.field()].position;
    if (fresh_ == nullptr || store.operands[0] != fresh_->result) return false;
    // In a `case` branch that cannot be taken, the object may not even have the field.
    if (position >= fresh_fields_.size() || fresh_fields_[position] != store.field()) return false;
    // An operand of the `new` must be defined before it.
    if (v.is_temporary && made_at_[v.index()] >= made_at_[fresh_->result.index()]) return false;
    std::vector<Value>& initial = fresh_->operands;
    while (initial.size() <= position) initial.push_back(zero_for(initial.size()));
    initial[position] = v;
    return true;
  }

  Value zero_for(std::size_t position) const {
    return {program_.fields[fresh_fields_[position]].type};
  }

  void remember(Known k) {
    constexpr std::size_t most = 24;
    if (known_.back().size() == most) known_.back().erase(known_.back().begin());
    known_.back().push_back(k);
  }

  const ir::Program& program_;
  ir::ByBlock<std::vector<Known>> known_;  // the last is the current block's
  std::vector<std::size_t> made_at_;       // the time at which each temporary was defined
  std::size_t time_ = 0;
  ir::Instruction* fresh_ = nullptr;  // a `new` of this block whose object has not been used
  std::vector<FieldId> fresh_fields_;
};

}  // namespace

bool forward_loads(ir::Function& f, Context& context) {
  const ir::Predecessors predecessors(f);
  LoadForwarder forwarder(f, context.program);
  return rewrite(f, [&](ir::Instruction& it, BlockId block) {
    if (&it == &f.blocks[block].instructions.front()) forwarder.begin_block(predecessors[block]);
    return forwarder.visit(it);
  });
}

}  // namespace cool::opt
