// What the rules of rules.h are joined with: keeping values between premises, opening calls, and
// telling the observers.
#pragma once

#include "interp/rules.h"

namespace cool::interp {

template <class Tracer>
auto Evaluator<Tracer>::eval(Value so, Store S, Env E, const Closure& e) -> Outcome {
  return {Value(e.rule(e.view, so, E.locals, machine_)), S};
}

// Making the Int anew shows the C++ compiler that it is one, so later tests for that are dropped.
template <class Tracer>
template <class View>
auto Evaluator<Tracer>::eval(Value so, Store S, Env E, const view::OfTypeInt<View>& e) -> Outcome {
  const auto [i, S2] = eval(so, S, E, e.view);
  return {Value::Int(i.as_int()), S2};
}

template <class Tracer>
auto Evaluator<Tracer>::by([[maybe_unused]] Rule rule, Value v, Store S) -> Outcome {
  S.tracer.require_current_store();
  if constexpr (Tracer::is_observed) S.tracer.trace->rule = rule;
  return {v, S};
}

template <class Tracer>
auto Evaluator<Tracer>::eval_arguments(Value so, Store S, Env E, const auto& call) {
  const auto& e = call.arguments;
  if constexpr (view::is_short_call<std::remove_cvref_t<decltype(call)>>) {
    constexpr std::size_t n = std::tuple_size_v<decltype(call.arguments)>;
    FewOperands<n> v{};
    if constexpr (n > 0) v[0] = eval(so, S, E, *e[0]).v;
    if constexpr (n > 1) v[1] = eval_keeping(v[0], so, S, E, *e[1]).v;
    return With<FewOperands<n>>{v, S};
  } else {
    ValueStack& stack = machine_.operands();
    const Operands v(stack, stack.top(), e.size());
    if (!stack.has_room_for(v.size())) [[unlikely]]
      fail(ErrorKind::StackOverflow, call);
    for (const auto& ei : e) {
      const Outcome outcome = eval(so, S, E, *ei);
      stack.push(outcome.v);
      S = outcome.S;
    }
    return With<Operands>{v, S};
  }
}

// `eval`, during which the collector must not free `kept`.
template <class Tracer>
auto Evaluator<Tracer>::eval_keeping(Value kept, Value so, Store S, Env E, const auto& part)
    -> Outcome {
  if (view::is_leaf<std::remove_cvref_t<decltype(part)>> || !kept.is_pointer())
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

// `eval` for a method's body, which shows in the call stack.
template <class Tracer>
auto Evaluator<Tracer>::call(const Expr& site, Value so, Store S, Env E, const auto& body)
    -> Outcome {
  if constexpr (view::is_leaf<std::remove_cvref_t<decltype(body)>>) {
    machine_.require_depth_for(site);  // nothing in a leaf looks at the call stack
    return eval(so, S, E, body);
  } else {
    const Machine::OpenCall open(machine_, site, so);
    return eval(so, S, E, body);
  }
}

template <class Tracer>
auto Evaluator<Tracer>::call(const Expr& site, Value so, Store S, Env E, const Initializers& body)
    -> Outcome {
  if constexpr (Tracer::is_observed) {
    return call(site, so, S, E, body.block);
  } else {
    if (body.closures.empty()) return call(site, so, S, E, view::Self());
    const Machine::OpenCall open(machine_, site, so);
    for (const Closure& initializer : body.closures) eval(so, S, E, initializer);
    return {so, S};
  }
}

template <class Tracer>
auto Evaluator<Tracer>::tail_premise([[maybe_unused]] Rule rule, [[maybe_unused]] Value so, Store S,
                                     [[maybe_unused]] Env E, const Expr& e) -> Store {
  machine_.poll_interrupt_at_step(e);
  if constexpr (Tracer::is_observed) {
    S.tracer.trace->audience.tail_premise(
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

}  // namespace cool::interp
