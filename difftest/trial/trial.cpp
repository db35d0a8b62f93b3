#include "difftest/trial/trial.h"

#include <fmt/core.h>

#include "difftest/process/watchdog.h"
#include "semantics/cool/program.h"
#include "support/diagnostics/report.h"
#include "support/system/files.h"

namespace cool::difftest {
namespace {

class TrialRun {
 public:
  TrialRun(const Order& order, const Bench& bench, const std::string& scratch,
           const std::function<void(const Trial&)>& before_stage, Trial& trial)
      : order_(order),
        bench_(bench),
        setup_(bench.setup),
        scratch_(scratch),
        before_stage_(before_stage),
        trial_(trial) {}

  Verdict run() {
    obtain_program();
    Diagnostics diagnostics;
    const std::unique_ptr<Program> program = check(diagnostics);
    if (setup_.ill_typed) return try_ill_typed(diagnostics);
    if (program) return try_well_typed(*program);
    return misjudged(diagnostics, "rejects the program");
  }

 private:
  void enter(std::string_view stage) {
    trial_.stage = stage;
    before_stage_(trial_);
  }

  void obtain_program() {
    trial_.test = order_.test;
    if (!order_.seed) return;
    enter("the generator");
    const Watchdog watchdog(setup_.timeout);
    Generated generated = generate(*order_.seed, bench_.generation);
    trial_.test = {std::move(generated.text), std::move(generated.input)};
  }

  std::unique_ptr<Program> check(Diagnostics& diagnostics) {
    enter("the front end");
    const Watchdog watchdog(setup_.timeout);
    const std::array sources{make_source(program_name, trial_.test.text)};
    return check_program(sources, {setup_.dialect}, diagnostics);
  }

  // Only of a generated program do we know what the front end should have said.
  Verdict misjudged(const Diagnostics& diagnostics, std::string_view how) {
    trial_.actual.ending = diagnostics.has_errors() ? Ending::Rejected : Ending::Finished;
    trial_.actual.detail = render(diagnostics, Colour::Off);
    return {order_.seed ? Verdict::Is::Finding : Verdict::Is::Inconclusive,
            fmt::format("the front end: {}", how)};
  }

  Verdict try_ill_typed(const Diagnostics& diagnostics) {
    trial_.oracle.behaviour.ending = Ending::Rejected;
    if (!diagnostics.has_errors()) return misjudged(diagnostics, "reports no error");
    if (diagnostics.error_count() > 1) return misjudged(diagnostics, "reports several errors");
    if (!setup_.command) return {};

    const Diagnostic& error = *std::find_if(diagnostics.all().begin(), diagnostics.all().end(),
                                            std::mem_fn(&Diagnostic::is_error));
    trial_.oracle.behaviour.detail = render(error, Colour::Off);
    trial_.is_reducible = true;
    const Engine engine = engines_for(setup_).front();
    return compare_rejection(error.kind->name, run_engine(engine, nullptr), engine);
  }

  Verdict try_well_typed(const Program& program) {
    trial_.is_reducible = true;
    enter("the oracle");
    trial_.oracle = run_oracle(program, trial_.test.input,
                               order_.max_steps != 0 ? order_.max_steps : setup_.max_steps);
    const Behaviour& expected = trial_.oracle.behaviour;
    if (expected.ending == Ending::InternalError)
      return {Verdict::Is::Finding, "the oracle: unsound"};
    if (expected.ending != Ending::Finished && expected.ending != Ending::RuntimeError)
      return {Verdict::Is::Inconclusive, "the oracle: " + describe_ending(expected)};

    Verdict doubt;
    for (const Engine& engine : engines_for(setup_)) {
      Verdict verdict = compare(trial_.oracle, run_engine(engine, &program), engine, setup_);
      if (verdict.is == Verdict::Is::Finding) return verdict;
      if (verdict.is == Verdict::Is::Inconclusive) doubt = verdict;
    }
    return doubt;
  }

  const Behaviour& run_engine(const Engine& engine, const Program* program) {
    enter(engine.name);
    return trial_.actual = engine.run({trial_.test, program, trial_.oracle, setup_, scratch_});
  }

  const Order& order_;
  const Bench& bench_;
  const Setup& setup_;
  const std::string& scratch_;
  const std::function<void(const Trial&)>& before_stage_;
  Trial& trial_;
};

}  // namespace

void Trial::break_off(Ending ending, std::string detail) {
  actual = {.ending = ending, .detail = std::move(detail)};
  const char* symptom = ending == Ending::OutOfTime ? "internal hang"
                        : ending == Ending::Crash   ? "internal crash"
                                                    : "internal error";
  verdict = {Verdict::Is::Finding, stage + ": " + symptom};
}

Trial run_trial(const Order& order, const Bench& bench, const std::string& scratch,
                const std::function<void(const Trial&)>& before_stage) {
  Trial trial;
  try {
    trial.verdict = TrialRun(order, bench, scratch, before_stage, trial).run();
  } catch (const FileError&) {
    throw;  // no fault of an engine's
  } catch (const std::exception& error) {
    trial.break_off(Ending::InternalError, error.what());
  }
  return trial;
}

}  // namespace cool::difftest
