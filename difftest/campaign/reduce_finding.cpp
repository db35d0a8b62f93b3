#include "difftest/campaign/reduce_finding.h"

#include <algorithm>

#include "support/errors.h"

namespace cool::difftest {

// Afterwards `trials_` has each of the candidates.
void FindingReducer::try_all(std::span<const TestCase> candidates, std::uint64_t max_steps,
                             const std::function<bool()>& should_stop) {
  constexpr std::size_t most_bytes = std::size_t{64} << 20;
  if (bytes_in_trials_ > most_bytes) {
    trials_.clear();
    bytes_in_trials_ = 0;
  }
  std::vector<Worker*> busy;
  std::vector<const TestCase*> tried;
  for (const TestCase& candidate : candidates) {
    if (trials_.contains(candidate)) continue;
    if (busy.size() == workers_.size()) workers_.emplace_back(setup_);
    busy.push_back(&workers_[busy.size()]);
    busy.back()->begin(
        {.test = candidate, .max_steps = max_steps, .found_mistakes = found_mistakes_});
    tried.push_back(&candidate);
  }
  while (std::any_of(busy.begin(), busy.end(), std::mem_fn(&Worker::is_busy))) {
    if (should_stop()) throw StopReducing();
    Worker::await(busy);
    for (std::size_t i = 0; i < busy.size(); ++i) {
      std::optional<Trial> trial = busy[i]->collect();
      if (!trial) continue;
      bytes_in_trials_ += sizeof(Trial) + 2 * tried[i]->text.size() + trial->actual.output.size() +
                          trial->oracle.behaviour.output.size();
      trials_.emplace(*tried[i], std::move(*trial));
    }
  }
}

Trial FindingReducer::reduce(Trial finding, const std::function<bool()>& should_stop) {
  if (!finding.is_reducible || should_stop()) return finding;

  // A candidate may have lost what ended its loops. If the oracle itself died, nothing was counted.
  const std::uint64_t steps = finding.oracle.usage.work();
  const std::uint64_t max_steps =
      steps == 0 ? setup_.max_steps : std::min(setup_.max_steps, 2 * steps + 1000);

  const auto fails_alike = [&](const Trial& trial) {
    return trial.verdict == finding.verdict &&
           (finding.mistakes.any() ? (trial.mistakes & finding.mistakes).any()
                                   : (trial.mistakes & found_mistakes_).none());
  };
  std::map<TestCase, Trial> adopted{{finding.test, finding}};
  const auto first_failing =
      [&](std::span<const TestCase> candidates) -> std::optional<std::size_t> {
    try {
      try_all(candidates, max_steps, should_stop);
    } catch (const FileError&) {
      throw StopReducing();  // the finding is worth keeping; the next trial reports the trouble
    }
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      const Trial& trial = trials_.at(candidates[i]);
      if (!fails_alike(trial)) continue;
      adopted.emplace(candidates[i], trial);
      return i;
    }
    return std::nullopt;
  };
  const TestCase smallest =
      difftest::reduce(finding.test, *setup_.dialect, {first_failing, jobs_},
                       setup_.flaw == Flaw::None ? Candidates::WellTyped : Candidates::Parsed);
  workers_.clear();  // with any trial that was cut short

  // Many wrong operators give the same result on 0 and 1, so a mistake about one must have
  // explained the original program too.
  Trial reduced = adopted.at(smallest);
  for (std::size_t i = 0; i < known_mistakes().size(); ++i) {
    const bool needs_original = finding.mistakes.any() || known_mistakes()[i].feature;
    if (needs_original && !finding.mistakes[i]) reduced.mistakes.reset(i);
  }
  return reduced;
}

void FindingReducer::exclude_mistake(std::size_t mistake) {
  found_mistakes_.set(mistake);
  trials_.clear();  // they were explained without it
  bytes_in_trials_ = 0;
}

}  // namespace cool::difftest
