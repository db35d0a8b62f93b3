// What joins the rules of rules.h: finding the rule for an expression, and telling the observers.
#include "interp/evaluation/evaluator.h"

#include <algorithm>
#include <utility>

#include "interp/rules.h"

namespace cool::interp {

// Each rule becomes one function for each shape. E's attributes are always those of `so`, so they
// travel as one.
template <class Stamp>
template <class Form, unsigned shape>
[[gnu::flatten]] Value Evaluator<Stamp>::apply(Evaluator& evaluator, Value so, Location locals,
                                               const Expr& e) {
  const auto& view = shapes::Of<Form>::template view<shape>(static_cast<const Form&>(e));
  return evaluator.rule(so, {}, {so, locals, {}}, view).v;
}

template <>
[[gnu::always_inline]] inline auto Evaluator<Plain>::eval(Value so, Store S, Env E,
                                                          shapes::Composite part) -> Outcome {
  static constexpr auto rules = [] {
    std::array<decltype(&apply<Self, 0>), shapes::first<Primitive> + 1> all{};
    const auto add = [&]<class Form, unsigned... shape>(const Form*,
                                                        std::integer_sequence<unsigned, shape...>) {
      ((all[shapes::first<Form> + shape] = &apply<Form, shape>), ...);
    };
#define X(Form)                          \
  add(static_cast<const Form*>(nullptr), \
      std::make_integer_sequence<unsigned, shapes::Of<Form>::count>());
    COOL_EXPRESSION_KINDS(X)
#undef X
    return all;
  }();
  return {rules[part.e->shape](*this, so, E.locals, *part.e), S};
}

template <>
[[gnu::always_inline]] inline auto Evaluator<Plain>::eval(Value so, Store S, Env E, const Expr& e)
    -> Outcome {
  // Half of all expressions are these leaves, whose rules cost less than a call.
  if (e.kind == Kind::Var) return rule(so, S, E, static_cast<const Var&>(e));
  if (e.kind == Kind::IntConst) return rule(so, S, E, static_cast<const IntConst&>(e));
  if (e.kind == Kind::Self) return rule(so, S, E, static_cast<const Self&>(e));
  return eval(so, S, E, shapes::Composite{&e});
}

template <>
auto Evaluator<Observed>::eval(Value so, Store S, Env E, const Expr& e) -> Outcome {
  Witness& witness = *S.stamp.witness;
  const Judgment judgment{so, S.stamp.id, E.stamp.id, e, {E.locals, machine_.locals().top()}};
  S.stamp.require_current_store();
  for (Observer* observer : witness.observers) observer->begin(judgment);
  const Outcome outcome = visit_form(
      e, [&](const auto& form) __attribute__((noinline)) { return rule(so, S, E, form); });
  for (Observer* observer : witness.observers) {
    observer->conclude(judgment, witness.rule, outcome.v, outcome.S.stamp.id);
  }
  return outcome;
}

template <class Stamp>
auto Evaluator<Stamp>::by([[maybe_unused]] Rule rule, Value v, Store S) -> Outcome {
  S.stamp.require_current_store();
  if constexpr (Stamp::is_observed) S.stamp.witness->rule = rule;
  return {v, S};
}

template <class Stamp>
[[gnu::always_inline]] inline auto Evaluator<Stamp>::eval_arguments(Value so, Store S, Env E,
                                                                    const auto& call)
    -> With<Operands> {
  ValueStack& stack = machine_.operands();
  const Operands v(stack, stack.top(), call.arguments.size());
  if (!stack.has_room_for(v.size())) [[unlikely]]
    machine_.fail(ErrorKind::StackOverflow, &call);
  for (const Expr* ei : call.arguments) {
    const Outcome outcome = eval(so, S, E, *ei);
    stack.push(outcome.v);
    S = outcome.S;
  }
  return {v, S};
}

// `eval`, during which the collector must not free `kept`.
template <class Stamp>
[[gnu::always_inline]] inline auto Evaluator<Stamp>::eval_keeping(Value kept, Value so, Store S,
                                                                  Env E, const auto& part)
    -> Outcome {
  if (!shapes::may_allocate<decltype(part)> || !kept.is_pointer()) return eval(so, S, E, part);
  ValueStack& stack = machine_.operands();
  const Operands operand(stack, stack.top(), 1);
  if (!stack.has_room_for(1)) [[unlikely]]
    machine_.fail(ErrorKind::StackOverflow, nullptr);
  stack.push(kept);
  const Outcome outcome = eval(so, S, E, part);
  operand.pop();
  return outcome;
}

// `eval` for a method's body or a class's initializers, which shows in the call stack.
template <class Stamp>
[[gnu::always_inline]] inline auto Evaluator<Stamp>::call(const Activation& activation, Value so,
                                                          Store S, Env E, const Expr& body)
    -> Outcome {
  const Machine::OpenCall open(machine_, activation, so);
  return eval(so, S, E, body);
}

template <class Stamp>
auto Evaluator<Stamp>::again([[maybe_unused]] Rule rule, [[maybe_unused]] Value so, Store S,
                             [[maybe_unused]] Env E, const Expr& e) -> Store {
  machine_.poll_interrupt(&e);
  if constexpr (Stamp::is_observed) {
    for (Observer* observer : S.stamp.witness->observers)
      observer->go_on(rule, {so, S.stamp.id, E.stamp.id, e, {E.locals, machine_.locals().top()}});
  }
  return S;
}

template <class Stamp>
auto Evaluator<Stamp>::primitive(Builtin f, Value so, Value v1, Value v2, Store S) -> Outcome {
  const auto wrote = [&](std::string_view text) {
    S.stamp.tell(fact::Wrote{text});
    return Outcome{so, S};
  };
  switch (f) {
    case Builtin::Abort: machine_.fail(ErrorKind::Abort, nullptr, &machine_.class_of(so));
    case Builtin::TypeName:
      return {machine_.make_string(machine_.class_of(so).name(), "", nullptr), S};
    case Builtin::OutString: return wrote(builtin::out_string(machine_, v1.as_string()));
    case Builtin::OutInt: return wrote(builtin::out_int(machine_, v1.as_int()));
    case Builtin::InString: return {builtin::in_string(machine_), S};
    case Builtin::InInt: return {builtin::in_int(machine_), S};
    case Builtin::Length: return {Value::Int(static_cast<std::int32_t>(so.as_string().size())), S};
    case Builtin::Concat: return {machine_.make_string(so.as_string(), v1.as_string(), nullptr), S};
    case Builtin::Substr:
      return {builtin::substr(machine_, so.as_string(), v1.as_int(), v2.as_int()), S};
    case Builtin::Copy: break;
  }
  if (!has_attributes(so)) return {so, S};  // a basic object cannot change, so it is its own copy
  const auto [copy, l] = new_object(S, machine_.class_of(so), nullptr);
  return {copy, S.with(so.as_object()->attributes(), l)};
}

Value evaluate(Machine& machine, Witness& witness, Value so, const Expr& e) {
  const Location locals = machine.locals().bottom();
  if (witness.observers.empty()) {
    shapes::classify(e);
    return Evaluator<Plain>(machine).eval(so, {}, {so, locals, {}}, e).v;
  }

  for (Observer* observer : witness.observers) observer->attach(machine);
  const BasicStore<Observed> S{{&witness, witness.store}};
  return Evaluator<Observed>(machine).eval(so, S, {so, locals, {&witness, 0}}, e).v;
}

}  // namespace cool::interp
