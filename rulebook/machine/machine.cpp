#include "rulebook/machine/machine.h"

#include <algorithm>
#include <memory>

#include "rulebook/values/store.h"

namespace cool::rulebook {
namespace {

// Room for the inputs of any premise.
constexpr std::size_t spare_registers = 64;

const Plan no_rules;

Value take(const Operand& operand, Value* registers) {
  return operand.is_last_use ? hand_on(registers[operand.number]) : operand.value_in(registers);
}

bool has_label(const Value& v, const Value& label) { return v == label || class_of(v) == label; }

}  // namespace

OpenJudgment Machine::view_of(std::size_t depth) const {
  const Frame& frame = frames_[depth];
  const std::size_t end = depth + 1 < frames_.size() ? frames_[depth + 1].base : top_;
  return {depth, std::span(registers_).subspan(frame.base, end - frame.base), *frame.plan,
          frame.rule, depth > 0 ? frames_[depth - 1].next : nullptr};
}

Outputs Machine::derive(std::string_view relation, std::vector<Value> inputs) {
  const Relation* found = book_.find(relation);
  if (found == nullptr || found->input_count != inputs.size()) return {Value::undefined()};
  try {
    return run(*found, inputs);
  } catch (OperationFailed& error) {
    if (error.kind == ErrorKind::HeapOverflow) halt_by_limit(error.kind);
    halt({.kind = error.kind,
          .subject = std::move(error.subject),
          .detail = std::move(error.detail)});
  }
}

Outputs Machine::run(const Relation& relation, std::vector<Value>& inputs) {
  const std::size_t floor = frames_.size();
  registers_.resize(std::max(registers_.size(), top_ + inputs.size()));
  std::move(inputs.begin(), inputs.end(), registers_.data() + top_);
  enter(relation);
  for (;;) {
    const Progress progress = proceed();
    if (progress == Progress::Called) continue;
    if (progress == Progress::Failed) fail();
    do {
      conclude();
      if (frames_.size() == floor) return std::move(outputs_);
    } while (receive());
  }
}

// Begins a judgment whose inputs lie above `top_`.
void Machine::enter(const Relation& relation) {
  const bool is_phrase = relation.is_by_form && registers_[top_ + Subject].is(Kind::Phrase);
  const Plan& plan = is_phrase             ? relation.plans[registers_[top_ + Subject].cell().form]
                     : relation.is_by_form ? no_rules
                                           : relation.plans[0];
  const Alternative* first = plan.alternatives.empty() ? nullptr : plan.alternatives.data();
  const std::size_t base = std::exchange(top_, top_ + plan.register_count);
  frames_.push_back({&relation, &plan, first, first != nullptr ? first->code.data() : nullptr,
                     static_cast<std::uint32_t>(base)});
  if (top_ + spare_registers > registers_.size()) {
    registers_.resize(top_ + 16 * spare_registers);
    next_check_ = 0;
  }
  if (is_phrase) {
    const std::span<const Value> parts = registers_[base + Subject].parts();
    std::uninitialized_copy(parts.begin(), parts.end(), registers_.data() + base + InputCount);
  }

  if (relation.is_evaluation) ++steps_;
  if (steps_ >= next_check_) check_limits();
  if (observer_ != nullptr && relation.is_shown) observer_->begin(view_of(frames_.size() - 1));
}

void Machine::release_registers_from(std::size_t first) {
  for (Value& v : std::span(registers_.data() + first, top_ - first)) v.clear();
  top_ = first;
}

Value Machine::apply(const Instruction& it, const Arguments& arguments) {
  if (it.may_meet_undefined && !arguments.are_defined()) return Value::undefined();
  return it.operation->apply(world_, arguments);
}

Value Machine::apply_to_each(const Instruction& it, Value* registers) {
  const std::optional<std::size_t> length = common_length(it, registers);
  if (!length) return Value::undefined();
  Value results = Value::make(Kind::List, *length);
  for (std::size_t i = 0; i < *length; ++i) results[i] = apply(it, {it.operands, registers, i});
  return results;
}

// Runs the innermost judgment's rules until one applies, or needs a premise to be derived.
auto Machine::proceed() -> Progress {
  Frame& frame = frames_.back();
  Value* registers = registers_of(frame);
  while (frame.rule != nullptr) {
    const Alternative& rule = *frame.rule;
    const Instruction* end = rule.code.data() + rule.code.size();
    const Instruction* it = frame.next;
    for (; it != end; ++it) {
      Value& result = registers[it->result];
      if (result.is(Kind::Empty)) {
        frame.next = it;
        if (it->operation == nullptr) {
          if (it->is_lifted ? call_for_each(*it, frame) : call(*it, frame)) return Progress::Called;
        } else {
          std::construct_at(&result, it->is_lifted ? apply_to_each(*it, registers)
                                                   : apply(*it, {it->operands, registers}));
        }
      }
      if (has_failed(*it, result)) break;
    }

    const Value& result = rule.outputs.front().value_in(registers);
    if (it == end && result.is_defined() && rule.outputs.back().value_in(registers).is_defined()) {
      if (rule.outputs.size() == 1 && frame.relation->is_evaluation)
        return Progress::Failed;  // an error's words
      if (observer_ != nullptr) tell_of_rule();
      last_rule_ = &rule;
      outputs_.result = result;
      if (frame.relation->is_evaluation) outputs_.store = rule.outputs.back().value_in(registers);
      if (frame.relation->is_evaluation && is_propagated(result)) thrown_at_ = written_phrase();
      return Progress::Concluded;
    }
    const bool is_last = frame.rule == &frame.plan->alternatives.back();
    frame.rule = is_last ? nullptr : frame.rule + 1;
    if (!is_last) frame.next = frame.rule->code.data();
  }
  return Progress::Failed;
}

void Machine::tell_of_rule() {
  const Frame& frame = frames_.back();
  frame.relation->is_shown ? observer_->apply(view_of(frames_.size() - 1))
                           : observer_->use(*frame.rule->rule);
}

// This and the next two begin a premise's judgment. They return false if there is none to begin,
// and then the premise has its result.
bool Machine::call(const Instruction& it, Frame& frame) {
  if (it.is_tail && observer_ != nullptr) observer_->apply(view_of(frames_.size() - 1));
  Value* registers = registers_of(frame);
  Value* input = &registers_[top_];
  for (const Operand& operand : it.operands) std::construct_at(input++, take(operand, registers));
  return begin_premise(it, it.is_tail);
}

bool Machine::call_for_each(const Instruction& it, Frame& frame) {
  Value* registers = registers_of(frame);
  Value* outputs = registers + it.result;
  if (frame.turn == 0) {
    const std::optional<std::size_t> length = common_length(it, registers);
    outputs[2] = length ? Value::make(Kind::List, *length) : Value::undefined();
    if (it.carried_input) outputs[1] = take(it.operands[*it.carried_input], registers);
  }
  for (const std::size_t turns = outputs[2].is_cell() ? outputs[2].size() : 0;
       frame.turn < turns;) {
    const bool is_tail = it.is_tail && frame.turn + 1 == turns;
    if (is_tail && observer_ != nullptr) observer_->apply(view_of(frames_.size() - 1));
    const Arguments inputs{it.operands, registers,
                           it.is_descending ? turns - 1 - frame.turn : frame.turn};
    for (std::size_t i = 0; i < inputs.size(); ++i)
      registers_[top_ + i] = it.carried_input == i ? hand_on(outputs[1]) : inputs[i];
    if (begin_premise(it, is_tail)) return true;
  }
  frame.turn = 0;
  outputs[0] = std::move(outputs[2]);
  return false;
}

bool Machine::begin_premise(const Instruction& it, bool is_tail) {
  if (it.is_method_call && ++open_calls_ > limits_.max_depth)
    halt_by_limit(ErrorKind::StackOverflow);
  const std::span<Value> inputs(&registers_[top_], it.operands.size());

  // There is nothing to derive of an empty phrase, as when [New] has no attribute to initialize.
  const bool is_empty = it.relation->is_evaluation && inputs[Subject] == names.void_value;
  if (is_empty ||
      (!it.relation->is_evaluation && !std::ranges::all_of(inputs, &Value::is_defined))) {
    outputs_ = is_empty ? Outputs{names.void_value, std::move(inputs[Store])}
                        : Outputs{Value::undefined()};
    std::ranges::fill(inputs, Value());
    receive();
    return false;
  }
  if (is_tail) {
    give_up_frame_for_tail();
    std::move(inputs.begin(), inputs.end(), &registers_[top_]);
  }
  enter(*it.relation);
  return true;
}

// If the same tail is open already, with only tails since, a loop has come round. That judgment
// ends as this one does, so all that lies between them can go.
void Machine::give_up_frame_for_tail() {
  Frame& frame = frames_.back();
  const Instruction* tail = frame.next;
  frame.awaits_tail = true;
  release_registers_from(frame.base + Environment);
  for (std::size_t depth = frames_.size() - 1; tail->may_loop && depth-- > 0;) {
    const Frame& outer = frames_[depth];
    if (!outer.awaits_tail || outer.next->is_method_call) return;
    const Value& subject = registers_[frame.base + Subject];
    if (outer.next != tail ||
        (subject.origin() != nullptr && subject != registers_[outer.base + Subject]))
      continue;
    release_registers_from(frames_[depth + 1].base);
    frames_.resize(depth + 1);
    return;
  }
}

bool has_any_label(const Value& v, std::span<const Value> labels) {
  return std::ranges::any_of(labels, [&](const Value& label) { return has_label(v, label); });
}

// Gives `outputs_` to the premise that waits for them. Returns whether they end its judgment too.
bool Machine::receive() {
  Frame& frame = frames_.back();
  const Instruction& it = *frame.next;
  if (it.is_method_call) --open_calls_;
  const Value& v = outputs_.result;
  if (it.relation->is_evaluation && is_propagated(v)) {
    if (it.is_lifted || !has_any_label(v, it.catches)) {
      if (is_observed(frames_.size() - 1) && !frame.awaits_tail)
        observer_->pass_through(view_of(frames_.size() - 1), v);
      return true;
    }
  }
  if (frame.awaits_tail) {
    if (it.expected.is(Kind::Empty) || has_label(v, it.expected)) return true;
    halt({.cause = Halt::Cause::Stuck, .rule = frame.rule->rule, .value = v});
  }

  Value* outputs = registers_of(frame) + it.result;
  if (!it.is_lifted) {
    outputs[0] = std::move(outputs_.result);
    outputs[1] = std::move(outputs_.store);
    return false;
  }
  const std::size_t turns = outputs[2].size();
  if (it.carried_input && it.carried_output == 0) outputs[1] = v;
  if (it.carried_input && it.carried_output != 0) outputs[1] = std::move(outputs_.store);
  const bool is_final = !v.is_defined() && it.relation->is_shown;
  outputs[2][it.is_descending ? turns - 1 - frame.turn : frame.turn] = std::move(outputs_.result);
  frame.turn = is_final ? static_cast<std::uint32_t>(turns) : frame.turn + 1;
  return false;
}

// Ends the innermost judgment with `outputs_`.
void Machine::conclude() {
  const Frame& frame = frames_.back();
  if (frame.relation->is_shown && outputs_.result.is_defined()) {
    Origin* origin = registers_[frame.base + Subject].origin();
    if (origin != nullptr && !frame.relation->is_evaluation) origin->type = outputs_.result;
    const bool is_known_to_fit =
        origin == nullptr || (origin->fitting_self.is(Kind::Empty) &&
                              class_of(outputs_.result) == origin->fitting_class);
    if (!is_known_to_fit && frame.relation->is_evaluation) check_soundness(frame, *origin);
    if (observer_ != nullptr) observer_->conclude(frames_.size() - 1, outputs_);
  }
  release_registers_from(frames_.back().base);
  frames_.pop_back();
}

// A propagated result that a rule looked for, and then did not take, goes on its way.
bool Machine::propagate_uncaught() {
  const Frame& frame = frames_.back();
  const Value* registers = registers_of(frame);
  for (const Alternative& rule : frame.plan->alternatives) {
    for (const Instruction& it : rule.code) {
      const Value* outputs = registers + it.result;
      if (it.catches.empty() || !is_propagated(outputs[0]) || !outputs[1].is(Kind::Store)) continue;
      outputs_ = {outputs[0], outputs[1]};
      frames_.back().rule = &rule;
      if (observer_ != nullptr) observer_->pass_through(view_of(frames_.size() - 1), outputs[0]);
      return true;
    }
  }
  return false;
}

// No rule applies to the innermost judgment, unless it is one that describes an error.
void Machine::fail() {
  const OpenJudgment judgment = view_of(frames_.size() - 1);
  const Relation& relation = *frames_.back().relation;
  outputs_ = {Value::undefined()};
  if (!relation.is_shown || propagate_uncaught()) return;

  const auto failure = [&] {
    return Failure{
        &judgment.plan, {judgment.registers.begin(), judgment.registers.end()}, written_phrase()};
  };
  if (judgment.rule != nullptr)
    halt({.cause = Halt::Cause::RuleError,
          .rule = judgment.rule->rule,
          .value = value_of(judgment.rule->outputs[0], judgment.registers)});
  if (relation.is_evaluation) halt({.cause = Halt::Cause::Stuck, .stuck = failure()});

  // An Undefined type carries the number of the failure that is to blame.
  if (observer_ != nullptr) observer_->fail(judgment);
  const std::vector<Attempt> attempts = closest_attempts(judgment.plan, judgment.registers);
  if (!attempts.empty() && attempts[0].stop != nullptr && attempts[0].stop->relation == &relation) {
    const Value& result = judgment.registers[attempts[0].stop->result];
    const Value& cause = result.is(Kind::List) ? result[attempts[0].element] : result;
    if (cause.is(Kind::Undefined) && cause.number() > 0) {
      outputs_.result = cause;
      return;
    }
  }
  failures_.push_back(failure());
  outputs_.result = Value::small(Kind::Undefined, std::ssize(failures_));
}

}  // namespace cool::rulebook
