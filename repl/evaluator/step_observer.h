// Turns what the evaluator tells its observers into moments for the stepper.
#pragma once

#include "repl/evaluator/moment_view.h"
#include "repl/stepper/stepper.h"

namespace cool::repl {

class StepObserver : public interp::Observer {
 public:
  StepObserver(const Session& session, const Backend& backend, Breakpoints& breakpoints,
               Terminal terminal)
      : view_(session, timeline_), stepper_(view_, backend, breakpoints, terminal) {}

  void attach(interp::Machine& machine) override {
    machine_ = &machine;
    machine.observer_takes_interrupts = true;
  }
  void begin(const interp::Judgment& judgment) override;
  void establish(const interp::Fact& fact) override;
  void conclude(const interp::Judgment& judgment, interp::Rule rule, interp::Value v,
                interp::StoreId S) override;
  void tail_premise(interp::Rule rule, const interp::Judgment& last_premise) override;

  bool was_quit() const { return stepper_.was_quit(); }

 private:
  void on_moment(const Moment& moment);
  const Frame& innermost_open() const;

  interp::Machine* machine_ = nullptr;
  Timeline timeline_;
  MomentView view_;
  Stepper stepper_;
  bool next_is_body_ = false;
  const Method* entered_ = nullptr;
};

}  // namespace cool::repl
