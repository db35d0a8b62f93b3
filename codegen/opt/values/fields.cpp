// A field that has just been read or written need not be read, and what is first stored in a new
// object goes into its making. An object that nothing else uses is then dead code.
#include "codegen/ir/flow.h"
#include "codegen/opt/passes.h"
#include "codegen/opt/rewriting.h"

namespace cool::opt {
namespace {

using ir::Id;
using ir::Op;
using ir::Value;

class Fields {
 public:
  Fields(const ir::Function& f, const ir::Program& program)
      : program_(program), made_at_(f.temporary_count) {}

  // What is known holds on in a block that has one predecessor.
  void begin_block(const std::vector<Id>& predecessors) {
    if (predecessors.size() == 1) known_.push_back(std::vector(known_[predecessors[0]]));
    if (predecessors.size() != 1) known_.emplace_back();
    fresh_ = nullptr;
  }

  Verdict visit(ir::Instruction& it) {
    if (it.result.exists()) made_at_[it.result.index()] = ++time_;
    if (it.op == Op::Load) return load(it);
    const bool is_folded = it.op == Op::Store && fold_into_new(it);
    if (!is_folded && fresh_ != nullptr &&
        std::count(it.operands.begin(), it.operands.end(), fresh_->result) > 0)
      fresh_ = nullptr;

    if (it.effect() == ir::Effect::Acts) known_.back().clear();
    if (it.op == Op::Store) {
      std::erase_if(known_.back(), [&](const Known& k) {
        return k.field == it.subject && (!is_folded || k.object == it.operands[0]);
      });
      remember({it.operands[0], it.subject, it.operands[1]});
    } else if (it.op == Op::New &&
               program_.classes[it.subject].field_count <= ir::most_initial_fields) {
      fresh_ = &it;
      fresh_fields_ = all_fields(program_, it.subject);
      for (std::size_t i = 0; i < fresh_fields_.size(); ++i) {
        remember(
            {it.result, fresh_fields_[i], i < it.operands.size() ? it.operands[i] : zero_for(i)});
      }
    }
    return is_folded ? Verdict(redundant) : std::nullopt;
  }

 private:
  struct Known {
    Value object;
    Id field;
    Value value;
  };

  Verdict load(const ir::Instruction& it) {
    for (const Known& k : known_.back()) {
      if (k.object == it.operands[0] && k.field == it.subject) return k.value;
    }
    if (fresh_ != nullptr && it.operands[0] == fresh_->result) fresh_ = nullptr;
    remember({it.operands[0], it.subject, it.result});
    return std::nullopt;
  }

  bool fold_into_new(const ir::Instruction& store) {
    const Value v = store.operands[1];
    const std::size_t position = program_.fields[store.subject].position;
    if (fresh_ == nullptr || store.operands[0] != fresh_->result) return false;
    if (position >= fresh_fields_.size() || fresh_fields_[position] != store.subject)
      return false;  // in a dead branch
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
  std::vector<std::vector<Known>> known_;  // by block
  std::vector<std::size_t> made_at_;
  std::size_t time_ = 0;
  ir::Instruction* fresh_ = nullptr;  // a `new` of this block whose object has not been used
  std::vector<Id> fresh_fields_;
};

}  // namespace

bool forward_fields(ir::Function& f, Context& context) {
  const ir::Predecessors predecessors = find_predecessors(f);
  Fields fields(f, context.program);
  return rewrite(f, [&](ir::Instruction& it, Id block) {
    if (&it == &f.blocks[block].instructions.front()) fields.begin_block(predecessors[block]);
    return fields.visit(it);
  });
}

}  // namespace cool::opt
