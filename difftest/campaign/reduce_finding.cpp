#include "difftest/campaign/reduce_finding.h"

#include "difftest/process/worker.h"
#include "support/system/files.h"

namespace cool::difftest {

Trial reduce_finding(Trial finding, const Configuration& configuration,
                     const std::function<bool()>& should_stop) {
  if (!finding.is_reducible || should_stop()) return finding;

  // A candidate may have lost what ended its loops. If the oracle itself died, nothing was counted.
  const std::uint64_t steps = finding.oracle.usage.work();
  const std::uint64_t max_steps = steps == 0
                                      ? configuration.setup.max_steps
                                      : std::min(configuration.setup.max_steps, 2 * steps + 1000);

  Worker worker(configuration);
  const Verdict symptom = finding.verdict;
  const auto fails_the_same_way = [&](const TestCase& candidate) {
    std::optional<Trial> trial;
    try {
      trial = try_once(worker, {.test = candidate, .max_steps = max_steps}, should_stop);
    } catch (const FileError&) {
      throw StopReducing();  // the finding is worth keeping; the next trial reports the trouble
    }
    if (!trial) throw StopReducing();
    if (trial->verdict != symptom) return false;
    finding = std::move(*trial);
    return true;
  };
  // The reducer goes on from each candidate that we accept, so the last is its result.
  reduce(finding.test, *configuration.setup.dialect, fails_the_same_way,
         !configuration.setup.ill_typed);
  return finding;
}

}  // namespace cool::difftest
