// The forms that branch: `if`, `while` and `case`.

#include "codegen/lower/expressions.h"

namespace cool::codegen {

using ir::Op;
using ir::Relation;
using ir::Value;

// A join point: the block where the paths from one fork meet. Its parameters are the variables that
// any of the paths assigns, and then the value of the whole expression. This is all that it takes
// to build SSA form from structured code.
class ExpressionLowering::Join {
 public:
  Join(ExpressionLowering& lowering, const Expr& e)
      : code_(lowering.code_),
        variables_(lowering.variables_),
        slots_(lowering.assigned_.in(e, static_cast<std::uint32_t>(variables_.size()))),
        block_(code_.make_block()),
        at_the_fork_(current_values()) {}

  // Ends the current path, and lets the next one start from the fork.
  void arrive(Value result = {}) {
    std::vector<Value> arguments = current_values();
    if (result.exists()) arguments.push_back(result);
    code_.jump(block_, std::move(arguments));
    for (std::size_t i = 0; i < slots_.size(); ++i) variables_[slots_[i]] = at_the_fork_[i];
  }

  Value enter(ir::Type result = ir::Type::None) {
    code_.continue_in(block_);
    for (const auto slot : slots_) variables_[slot] = code_.add_parameter(variables_[slot].type);
    return result != ir::Type::None ? code_.add_parameter(result) : Value();
  }

  void fork_here() { at_the_fork_ = current_values(); }

 private:
  std::vector<Value> current_values() const {
    std::vector<Value> values;
    values.reserve(slots_.size() + 1);
    for (const auto slot : slots_) values.push_back(variables_[slot]);
    return values;
  }

  Builder& code_;
  std::vector<Value>& variables_;
  const AssignedVariables::Slots& slots_;
  ir::BlockId block_;
  std::vector<Value> at_the_fork_;
};

ir::BlockId ExpressionLowering::branch_on(const Expr& condition) {
  const Value b = lower(condition);
  code_.at(condition.anchor);
  return code_.branch(b, Relation::Equal, Value::Bool(true));
}

Value ExpressionLowering::form(const If& e, ir::Type wanted) {
  const ir::BlockId otherwise = branch_on(*e.condition);
  Join end(*this, e);
  end.arrive(lower(*e.then_branch, wanted));
  code_.continue_in(otherwise);
  end.arrive(lower(*e.else_branch, wanted));
  return end.enter(wanted);
}

Value ExpressionLowering::form(const While& e, ir::Type /*wanted*/) {
  Join top(*this, e);
  top.arrive();
  top.enter();
  const ir::BlockId done = branch_on(*e.condition);
  top.fork_here();
  lower(*e.body, ir::Type::None);
  top.arrive();
  code_.continue_in(done);
  return Value::Void();
}

// Ends the current block with a binary search for the tag's run. `bodies` gets a block for each
// branch that some run takes.
void ExpressionLowering::search(Value tag, std::span<const TagRun> runs, BranchBodies& bodies) {
  const auto start = [&](std::size_t i) { return static_cast<std::int32_t>(runs[i].first_tag); };
  if (runs.size() == 1) {
    const auto [body, is_new] = bodies.try_emplace(runs[0].branch);
    if (is_new) body->second = code_.make_block();
    return code_.jump(body->second, {});
  }
  if (runs.size() == 3 && runs[0].branch == runs[2].branch) {  // one test does for both its ends
    const ir::BlockId outside = branch_on_range(tag, start(1), start(2) - start(1));
    search(tag, runs.subspan(1, 1), bodies);
    code_.continue_in(outside);
    return search(tag, runs.first(1), bodies);
  }
  if (const std::size_t pivot = (runs.size() - 1) / 2;
      pivot > 0 && start(pivot + 1) == start(pivot) + 1) {  // one subtraction tells three ways
    const Value distance =
        code_.value(Op::Subtract, {tag, Value::Int(start(pivot))}, ir::Type::Int);
    const ir::BlockId not_above = code_.branch(Value::Int(0), Relation::Less, distance);
    search(tag, runs.subspan(pivot + 1), bodies);
    code_.continue_in(not_above);
    const ir::BlockId at_pivot = code_.branch(distance, Relation::Less, Value::Int(0));
    search(tag, runs.first(pivot), bodies);
    code_.continue_in(at_pivot);
    return search(tag, runs.subspan(pivot, 1), bodies);
  }
  const std::size_t middle = runs.size() / 2;
  const ir::BlockId upper_half = code_.branch(tag, Relation::Less, Value::Int(start(middle)));
  search(tag, runs.first(middle), bodies);
  code_.continue_in(upper_half);
  search(tag, runs.subspan(middle), bodies);
}

ir::BlockId ExpressionLowering::branch_on_range(Value tag, std::int32_t first, std::int32_t count) {
  if (count == 1) return code_.branch(tag, Relation::Equal, Value::Int(first));
  const Value distance = code_.value(Op::Subtract, {tag, Value::Int(first)}, ir::Type::Int);
  return code_.branch(distance, Relation::UnsignedLess, Value::Int(count));
}

Value ExpressionLowering::form(const Case& e, ir::Type wanted) {
  const Value subject = lower(*e.subject, ir::Type::Ref);
  code_.at(e.anchor);
  code_.add(Op::CheckSubject, {subject, symbols_.place(e, ErrorKind::CaseOnVoid)});
  BranchBodies bodies;
  search(code_.value(Op::Tag, {subject}, ir::Type::Int), branch_table(e), bodies);
  if (bodies.contains(nullptr)) {
    code_.continue_in(bodies.at(nullptr));
    code_.add(Op::NoBranch, {subject, symbols_.place(e, ErrorKind::NoCaseBranch)});
  }

  Join end(*this, e);
  for (const Branch& branch : e.branches) {
    if (!bodies.contains(&branch)) continue;
    code_.continue_in(bodies.at(&branch));
    code_.at(branch.id.span);
    end.arrive(bind(convert(subject, representation(branch.declared)), *branch.body, wanted));
  }
  return end.enter(wanted);
}

}  // namespace cool::codegen
