#include "difftest/campaign/shrink.h"

#include "difftest/process/worker.h"
#include "support/system/files.h"

namespace cool::difftest {

Trial shrink(Trial finding, const Bench& bench, const std::function<bool()>& gives_up) {
  if (!finding.is_reducible || gives_up()) return finding;

  // A candidate may have lost what ended its loops. If the oracle itself died, nothing was counted.
  const std::uint64_t steps = finding.oracle.usage.work();
  const std::uint64_t max_steps =
      steps == 0 ? bench.setup.max_steps : std::min(bench.setup.max_steps, 2 * steps + 1000);

  Worker worker(bench);
  const Verdict symptom = finding.verdict;
  const auto fails_the_same_way = [&](const Case& candidate) {
    std::optional<Trial> trial;
    try {
      trial = try_once(worker, {.test = candidate, .max_steps = max_steps}, gives_up);
    } catch (const FileError&) {
      throw StopReducing();  // the finding is worth keeping; the next trial reports the trouble
    }
    if (!trial) throw StopReducing();
    if (trial->verdict != symptom) return false;
    finding = std::move(*trial);
    return true;
  };
  // The reducer goes on from each candidate that we accept, so the last is its result.
  reduce(finding.test, *bench.setup.dialect, fails_the_same_way, !bench.setup.ill_typed);
  return finding;
}

}  // namespace cool::difftest
