#include "difftest/trial/compare.h"

#include <fmt/core.h>

namespace cool::difftest {
namespace {

Verdict blame(const Engine& engine, std::string_view symptom) {
  return {Verdict::Is::Finding, fmt::format("{}: {}", engine.name, symptom)};
}

// "abort called from class A" is "abort called".
std::string kind_of_failure(const Behaviour& run) {
  if (run.ending == Ending::Failed) return "failure";
  return run.words.substr(0,
                          std::min(run.words.find(" from class "), run.words.find(" for class ")));
}

// Of two runs that each came to an end or to an error. Empty if they agree.
std::string symptom_of(const Behaviour& expected, const Behaviour& actual, bool is_exact) {
  const bool should_fail = expected.ending != Ending::Finished;
  const bool failed = actual.ending != Ending::Finished;
  if (should_fail && !failed && actual.output.starts_with(expected.output))
    return "missed " + kind_of_failure(expected);
  if (failed && expected.output.starts_with(actual.output) &&
      (!should_fail || actual.output != expected.output)) {
    return "unexpected " + kind_of_failure(actual);
  }
  if (actual.output != expected.output) return "wrong output";
  if (is_exact && actual.words != expected.words) return "wrong error";
  if (is_exact && actual.place != expected.place) return "wrong place of an error";
  return {};
}

Verdict compare_runs(const OracleRun& oracle, const Behaviour& actual, const Engine& engine,
                     const Setup& setup) {
  const auto at_limit = [&](bool had_room, std::string_view symptom) {
    if (had_room) return blame(engine, symptom);
    return Verdict{Verdict::Is::Inconclusive,
                   fmt::format("{}: {}", engine.name, describe_ending(actual))};
  };
  const Usage& usage = oracle.usage;
  switch (actual.ending) {
    case Ending::Finished:
    case Ending::RuntimeError:
    case Ending::Failed: {
      const std::string symptom = symptom_of(oracle.behaviour, actual, !setup.command);
      return symptom.empty() ? Verdict{} : blame(engine, symptom);
    }
    case Ending::OutOfStack: return at_limit(usage.depth <= engine.sure_depth, "stack overflow");
    case Ending::OutOfHeap: return at_limit(usage.work() <= engine.sure_work, "heap overflow");
    case Ending::OutOfTime: {
      const double sure_work = static_cast<double>(engine.sure_speed) * setup.timeout;
      return at_limit(engine.sure_speed == 0 || static_cast<double>(usage.work()) <= sure_work,
                      "hang");
    }
    case Ending::Rejected: return blame(engine, "rejects a well-typed program");
    case Ending::Flood:
    case Ending::Crash:
    case Ending::InternalError:
    case Ending::BadAssembly: return blame(engine, describe_ending(actual));
  }
  return {};
}

}  // namespace

Verdict compare(const OracleRun& oracle, const Behaviour& actual, const Engine& engine,
                const Setup& setup) {
  Verdict verdict = compare_runs(oracle, actual, engine, setup);
  // This also keeps reduction from drifting to a difference that is nobody's fault.
  if (verdict.is == Verdict::Is::Finding && setup.command && !oracle.unportable.empty())
    return {Verdict::Is::Inconclusive, "not portable: " + oracle.unportable};
  return verdict;
}

Verdict compare_rejection(std::string_view error, const Behaviour& actual, const Engine& engine) {
  switch (actual.ending) {
    case Ending::Rejected:
    case Ending::Failed: return {};
    case Ending::Finished:
    case Ending::RuntimeError:
    case Ending::OutOfStack:
    case Ending::OutOfHeap: return blame(engine, fmt::format("accepts the error {}", error));
    case Ending::OutOfTime: return blame(engine, "hang");
    case Ending::Flood:
    case Ending::Crash:
    case Ending::InternalError:
    case Ending::BadAssembly: return blame(engine, describe_ending(actual));
  }
  return {};
}

}  // namespace cool::difftest
