#include "difftest/trial/trial.h"

#include <fmt/core.h>

#include "difftest/process/watchdog.h"
#include "difftest/trial/rejection.h"
#include "semantics/cool/program.h"
#include "support/diagnostics/report.h"
#include "support/system/files.h"

namespace cool::difftest {
namespace {

class TrialRun {
 public:
  TrialRun(const TrialRequest& request, const Configuration& configuration,
           const std::string& scratch, const std::function<void(const Trial&)>& before_stage,
           Trial& trial)
      : request_(request),
        configuration_(configuration),
        setup_(configuration.setup),
        scratch_(scratch),
        before_stage_(before_stage),
        trial_(trial) {}

  Verdict run() {
    obtain_program();
    Diagnostics diagnostics;
    const std::unique_ptr<Program> program = check(diagnostics);
    if (setup_.ill_typed) return try_ill_typed(diagnostics);
    if (program) return try_well_typed(*program);
    return front_end_error(diagnostics, "rejects the program");
  }

 private:
  void enter(std::string_view stage) {
    trial_.stage = stage;
    before_stage_(trial_);
  }

  void obtain_program() {
    trial_.test = request_.test;
    if (!request_.seed) return;
    enter("the generator");
    const Watchdog watchdog(setup_.timeout);
    Generated generated = generate(*request_.seed, configuration_.generation);
    trial_.test = {std::move(generated.text), std::move(generated.input)};
  }

  std::unique_ptr<Program> check(Diagnostics& diagnostics) {
    enter("the front end");
    const Watchdog watchdog(setup_.timeout);
    const std::array sources{make_source(program_name, trial_.test.text)};
    return check_program(sources, {setup_.dialect}, diagnostics);
  }

  // Only of a generated program do we know what the front end should have said.
  Verdict front_end_error(const Diagnostics& diagnostics, std::string_view how) {
    trial_.actual.termination =
        diagnostics.has_errors() ? Termination::Rejected : Termination::Finished;
    trial_.actual.detail = render(diagnostics, Colour::Off);
    return {request_.seed ? Verdict::Kind::Finding : Verdict::Kind::Inconclusive,
            fmt::format("the front end: {}", how)};
  }

  Verdict try_ill_typed(const Diagnostics& diagnostics) {
    trial_.oracle.behaviour.termination = Termination::Rejected;
    if (!diagnostics.has_errors()) return front_end_error(diagnostics, "reports no error");
    if (diagnostics.error_count() > 1)
      return front_end_error(diagnostics, "reports several errors");
    if (!setup_.command) return {};

    const Diagnostic& error = *std::find_if(diagnostics.all().begin(), diagnostics.all().end(),
                                            std::mem_fn(&Diagnostic::is_error));
    trial_.oracle.behaviour.detail = render(error, Colour::Off);
    trial_.is_reducible = true;
    const Engine engine = engines_for(setup_).front();
    return compare_rejection(error.kind->name, fair_lines(error, *setup_.dialect),
                             run_engine(engine, nullptr), engine);
  }

  Verdict try_well_typed(const Program& program) {
    trial_.is_reducible = true;
    enter("the oracle");
    trial_.oracle = run_oracle(program, trial_.test.input,
                               request_.max_steps != 0 ? request_.max_steps : setup_.max_steps);
    const Behaviour& expected = trial_.oracle.behaviour;
    if (expected.termination == Termination::InternalError)
      return {Verdict::Kind::Finding, "the oracle: unsound"};
    if (expected.termination != Termination::Finished &&
        expected.termination != Termination::RuntimeError)
      return {Verdict::Kind::Inconclusive, "the oracle: " + describe_termination(expected)};

    Verdict inconclusive;
    for (const Engine& engine : engines_for(setup_)) {
      Verdict verdict = compare(trial_.oracle, run_engine(engine, &program), engine, setup_);
      if (verdict.kind == Verdict::Kind::Finding) return verdict;
      if (verdict.kind == Verdict::Kind::Inconclusive) inconclusive = verdict;
    }
    return inconclusive;
  }

  const Behaviour& run_engine(const Engine& engine, const Program* program) {
    enter(engine.name);
    return trial_.actual = engine.run({trial_.test, program, trial_.oracle, setup_, scratch_});
  }

  const TrialRequest& request_;
  const Configuration& configuration_;
  const Setup& setup_;
  const std::string& scratch_;
  const std::function<void(const Trial&)>& before_stage_;
  Trial& trial_;
};

}  // namespace

void Trial::record_crash(Termination termination, std::string detail) {
  actual = {.termination = termination, .detail = std::move(detail)};
  std::string symptom = "internal error";
  if (termination == Termination::OutOfTime) symptom = "internal hang";
  if (termination == Termination::Crash) symptom = "internal crash";
  verdict = {Verdict::Kind::Finding, stage + ": " + symptom};
}

Trial run_trial(const TrialRequest& request, const Configuration& configuration,
                const std::string& scratch, const std::function<void(const Trial&)>& before_stage) {
  Trial trial;
  try {
    trial.verdict = TrialRun(request, configuration, scratch, before_stage, trial).run();
  } catch (const FileError&) {
    throw;  // no fault of an engine's
  } catch (const std::exception& error) {
    trial.record_crash(Termination::InternalError, error.what());
  }
  return trial;
}

}  // namespace cool::difftest
