#include "repl/evaluator/step_observer.h"

#include <utility>

namespace cool::repl {

void StepObserver::begin(const interp::Judgment& judgment) {
  const bool is_body = std::exchange(next_is_body_, false);
  on_moment({Moment::Kind::Begin,
             {&judgment.e, judgment.so, judgment.locals, is_body,
              is_body ? std::exchange(entered_, nullptr) : nullptr}});
}

void StepObserver::establish(const interp::Fact& fact) {
  next_is_body_ = std::holds_alternative<interp::fact::Entered>(fact);
  if (const auto* found = std::get_if<interp::fact::Implemented>(&fact)) entered_ = &found->f;
  if (const auto* write = std::get_if<interp::fact::Overwriting>(&fact)) {
    const interp::ValueStack& locals = machine_->locals();
    for (interp::Value& cell : write->l)
      timeline_.note_write(&cell, &cell >= locals.bottom() && &cell < locals.top());
  }
}

const Frame& StepObserver::innermost_open() const {
  return *(timeline_.frames().end() - (timeline_.now().kind == Moment::Kind::End ? 2 : 1));
}

void StepObserver::conclude(const interp::Judgment& /*judgment*/, interp::Rule rule,
                            interp::Value v, interp::StoreId /*S*/) {
  on_moment({Moment::Kind::End, innermost_open(), rule, v});
}

void StepObserver::tail_premise(interp::Rule rule, const interp::Judgment& /*last_premise*/) {
  on_moment({Moment::Kind::NextIteration, innermost_open(), rule});
}

void StepObserver::on_moment(const Moment& moment) {
  timeline_.add(moment);
  stepper_.on_moment();
  if (was_quit()) machine_->fail(ErrorKind::Interrupted, moment.frame.e);
}

}  // namespace cool::repl
