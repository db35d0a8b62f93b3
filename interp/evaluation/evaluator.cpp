// The observed evaluator, which finds each rule by the tree's node.
#include "interp/evaluation/evaluator.h"

#include "interp/evaluation/glue.h"

namespace cool::interp {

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

Value evaluate(Machine& machine, Specialiser& specialiser, Trace& trace, Value so, const Expr& e) {
  const Location locals = machine.locals().bottom();
  machine.observer_takes_interrupts = false;
  if (trace.observers.empty())
    return Evaluator<Plain>(machine).eval(so, {}, {so, locals, {}}, specialiser.specialise(e)).v;

  for (Observer* observer : trace.observers) observer->attach(machine);
  const BasicStore<Observed> S{{&trace, trace.store}};
  return Evaluator<Observed>(machine).eval(so, S, {so, locals, {&trace, 0}}, e).v;
}

}  // namespace cool::interp
