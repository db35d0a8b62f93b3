// The observed evaluator, which finds each rule by the tree's node.
#pragma once

#include "interp/evaluation/glue.h"

namespace cool::interp {

// S and E go to `observe` as their parts, which fit in registers. E's attributes are those of `so`.
template <class Tracer>
auto Evaluator<Tracer>::eval(Value so, Store S, Env E, const Expr& e) -> Outcome {
#define X(Form) &observe<Form, std::remove_pointer_t<decltype(Tracer::trace)>>,
  static constexpr std::array for_kind{COOL_EXPRESSION_KINDS(X)};
#undef X
  auto* trace = S.tracer.trace;
  const auto [v, S2] =
      for_kind[static_cast<std::size_t>(e.kind)](*trace, so, S.tracer.id, E.tracer.id, E.locals, e);
  return {v, {{trace, S2}}};
}

// One judgment, told to the audience from its beginning to its conclusion.
template <class Tracer>
template <class Form, class AnyTrace>
[[gnu::flatten]] Conclusion Evaluator<Tracer>::observe(AnyTrace& trace, Value so, StoreId S_id,
                                                       EnvId E_id, Location locals, const Expr& e) {
  const Form& form = *e.as<Form>();
  const Store S{{&trace, S_id}};
  const Env E{so, locals, {&trace, E_id}};
  const Judgment judgment{so, S_id, E_id, e, {locals, trace.machine.locals().top()}};
  S.tracer.require_current_store();
  trace.audience.begin(judgment);
  const auto [v, S2] = Evaluator(trace.machine).rule(so, S, E, form);
  trace.audience.conclude(judgment, trace.rule, v, S2.tracer.id);
  return {v, S2.tracer.id};
}

// As `evaluate` in evaluator.h.
template <class Audience>
Value evaluate_before(Audience& audience, Machine& machine, Value so, const Expr& e) {
  audience.attach(machine);
  Trace<Audience> trace{audience, machine};
  const Observed<Audience> first{&trace, 0};
  const Location locals = machine.locals().bottom();
  return Evaluator<Observed<Audience>>(machine).eval(so, {first}, {so, locals, first}, e).v;
}

}  // namespace cool::interp
