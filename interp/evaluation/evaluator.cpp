#include "interp/evaluation/evaluator.h"

#include "interp/evaluation/observed.h"

namespace cool::interp {
namespace {

// Tells each of several observers.
struct Observers {
  void attach(Machine& machine) const {
    for (Observer* observer : all) observer->attach(machine);
  }
  void begin(const Judgment& judgment) const {
    for (Observer* observer : all) observer->begin(judgment);
  }
  void establish(const Fact& fact) const {
    for (Observer* observer : all) observer->establish(fact);
  }
  void conclude(const Judgment& judgment, Rule rule, Value v, StoreId S) const {
    for (Observer* observer : all) observer->conclude(judgment, rule, v, S);
  }
  void tail_premise(Rule rule, const Judgment& last_premise) const {
    for (Observer* observer : all) observer->tail_premise(rule, last_premise);
  }

  std::span<Observer* const> all;
};

}  // namespace

Value evaluate(Machine& machine, Specialiser& specialiser, Value so, const Expr& e) {
  const Location locals = machine.locals().bottom();
  return Evaluator<Plain>(machine).eval(so, {}, {so, locals, {}}, specialiser.specialise(e)).v;
}

Value evaluate(Machine& machine, std::span<Observer* const> observers, Value so, const Expr& e) {
  Observers audience{observers};
  return evaluate_before(audience, machine, so, e);
}

}  // namespace cool::interp
