// What joins the rules of rules.h: finding the rule for an expression, and telling the observers.
#include "interp/evaluation/evaluator.h"

#include <algorithm>
#include <utility>

#include "interp/rules.h"

namespace cool::interp {

// E's attributes are always those of `so`, so the two travel in one register.
template <class Tracer>
template <class Form, class View>
[[gnu::flatten]] Value Evaluator<Tracer>::specialised(Evaluator& evaluator, Value so,
                                                      Location locals, const Expr& e) {
  const auto& form = static_cast<const Form&>(e);
  if constexpr (std::is_same_v<View, Form>) {
    return evaluator.rule(so, {}, {so, locals, {}}, form).v;
  } else {
    return evaluator.rule(so, {}, {so, locals, {}}, View{form}).v;
  }
}

template <>
[[gnu::always_inline]] inline auto Evaluator<Plain>::eval(Value so, Store S, Env E,
                                                          shapes::Composite part) -> Outcome {
  return {rules_[part.node.number](*this, so, E.locals, part.node), S};
}

template <>
[[gnu::always_inline]] inline auto Evaluator<Plain>::eval(Value so, Store S, Env E, const Expr& e)
    -> Outcome {
  // Half of all expressions are these leaves, whose rules cost less than a call.
  if (e.kind == Kind::Var) return rule(so, S, E, static_cast<const Var&>(e));
  if (e.kind == Kind::IntConst) return rule(so, S, E, static_cast<const IntConst&>(e));
  if (e.kind == Kind::Self) return rule(so, S, E, static_cast<const Self&>(e));
  return eval(so, S, E, shapes::Composite{e});
}

template <>
auto Evaluator<Observed>::eval(Value so, Store S, Env E, const Expr& e) -> Outcome {
  Trace& trace = *S.tracer.trace;
  const Judgment judgment{so, S.tracer.id, E.tracer.id, e, {E.locals, machine_.locals().top()}};
  S.tracer.require_current_store();
  for (Observer* observer : trace.observers) observer->begin(judgment);
  const Outcome outcome = visit_form(
      e, [&](const auto& form) __attribute__((noinline)) { return rule(so, S, E, form); });
  for (Observer* observer : trace.observers) {
    observer->conclude(judgment, trace.rule, outcome.v, outcome.S.tracer.id);
  }
  return outcome;
}

template <class Tracer>
auto Evaluator<Tracer>::by([[maybe_unused]] Rule rule, Value v, Store S) -> Outcome {
  S.tracer.require_current_store();
  if constexpr (Tracer::is_observed) S.tracer.trace->rule = rule;
  return {v, S};
}

template <class Tracer>
[[gnu::always_inline]] inline auto Evaluator<Tracer>::eval_arguments(Value so, Store S, Env E,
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
template <class Tracer>
[[gnu::always_inline]] inline auto Evaluator<Tracer>::eval_keeping(Value kept, Value so, Store S,
                                                                   Env E, const auto& part)
    -> Outcome {
  if (!shapes::may_allocate<std::remove_cvref_t<decltype(part)>> || !kept.is_pointer())
    return eval(so, S, E, part);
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
template <class Tracer>
[[gnu::always_inline]] inline auto Evaluator<Tracer>::call(const Activation& activation, Value so,
                                                           Store S, Env E, const Expr& body)
    -> Outcome {
  const Machine::OpenCall open(machine_, activation, so);
  return eval(so, S, E, body);
}

template <class Tracer>
auto Evaluator<Tracer>::tail_premise([[maybe_unused]] Rule rule, [[maybe_unused]] Value so, Store S,
                                     [[maybe_unused]] Env E, const Expr& e) -> Store {
  machine_.poll_interrupt_at_step(e);
  if constexpr (Tracer::is_observed) {
    for (Observer* observer : S.tracer.trace->observers)
      observer->tail_premise(
          rule, {so, S.tracer.id, E.tracer.id, e, {E.locals, machine_.locals().top()}});
  }
  return S;
}

template <class Tracer>
auto Evaluator<Tracer>::primitive(Builtin f, Value so, Value v1, Value v2, Store S) -> Outcome {
  const auto wrote = [&](std::string_view text) {
    S.tracer.tell(fact::Wrote{text});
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
    case Builtin::Concat: return {machine_.concat(so, v1), S};
    case Builtin::Substr: return {builtin::substr(machine_, so, v1.as_int(), v2.as_int()), S};
    case Builtin::Copy: break;
  }
  if (!has_attributes(so)) return {so, S};  // a basic object cannot change, so it is its own copy
  const auto [copy, l] = new_object(S, machine_.class_of(so), nullptr);
  return {copy, S.with(so.as_object()->attributes(), l)};
}

namespace {

// Enters the rules of the expression and of all its parts.
void specialise(const Expr& e, RuleTable& rules) {
  if (e.number >= rules.size()) rules.resize(e.number + 1);
  rules[e.number] = visit_form(e, []<class Form>(const Form& form) {
    return shapes::with_view_type(form,
                                  []<class View>(std::type_identity<View>) -> SpecialisedRule {
                                    return &Evaluator<Plain>::specialised<Form, View>;
                                  });
  });
  for (const Expr* part : children(e)) specialise(*part, rules);
}

}  // namespace

RuleTable specialise_rules(const Program& program) {
  RuleTable rules;
  specialise(Block(),
             rules);  // for each class's initializers, which are in no tree and so number 0
  for (const Class* C : program.classes.all()) {
    for (const Attribute* a : C->own_attributes) specialise(*a->initialization, rules);
    for (const Method* f : C->own_methods) specialise(*f->body, rules);
  }
  return rules;
}

Value evaluate(Machine& machine, RuleTable& rules, Trace& trace, Value so, const Expr& e) {
  const Location locals = machine.locals().bottom();
  machine.observer_takes_interrupts = false;
  if (trace.observers.empty()) {
    specialise(e, rules);
    return Evaluator<Plain>(machine, rules).eval(so, {}, {so, locals, {}}, e).v;
  }

  for (Observer* observer : trace.observers) observer->attach(machine);
  const BasicStore<Observed> S{{&trace, trace.store}};
  return Evaluator<Observed>(machine, rules).eval(so, S, {so, locals, {&trace, 0}}, e).v;
}

}  // namespace cool::interp
