#include "difftest/campaign/reduce_finding.h"

#include <algorithm>

#include "difftest/campaign/cause.h"
#include "support/errors.h"

namespace cool::difftest {

void FindingReducer::try_all(std::span<const TestCase> candidates, std::uint64_t max_steps,
                             const std::function<bool()>& should_stop) {
  constexpr std::size_t most_bytes = std::size_t{64} << 20;
  if (bytes_in_trials_ > most_bytes) {
    trials_.clear();
    bytes_in_trials_ = 0;
  }
  std::vector<TrialRequest> requests;
  for (const TestCase& candidate : candidates) {
    if (!trials_.contains(candidate))
      requests.push_back(
          {.test = candidate, .max_steps = max_steps, .found_mistakes = found_mistakes_});
  }
  std::optional<std::vector<Trial>> trials;
  try {
    trials = pool_.run_all(requests, should_stop);
  } catch (const FileError&) {
    pool_.stop();  // the finding is worth keeping; the campaign's next trial reports the trouble
  }
  if (!trials) throw StopReducing();
  for (std::size_t i = 0; i < requests.size(); ++i) {
    Trial& trial = (*trials)[i];
    bytes_in_trials_ += sizeof(Trial) + 2 * requests[i].test.text.size() +
                        trial.actual.output.size() + trial.oracle.behaviour.output.size();
    trials_.emplace(requests[i].test, std::move(trial));
  }
}

bool FindingReducer::fails_alike(const Trial& trial, const Trial& finding) const {
  return trial.verdict == finding.verdict &&
         (finding.mistakes.any() ? (trial.mistakes & finding.mistakes).any()
                                 : (trial.mistakes & found_mistakes_).none());
}

Trial FindingReducer::reduce(Trial finding, const std::function<bool()>& should_stop) {
  if (!finding.is_reducible || should_stop()) return finding;

  // A candidate may have lost what ended its loops. If the oracle itself died, nothing was counted.
  const std::uint64_t steps = finding.oracle.usage.work();
  const std::uint64_t max_steps =
      steps == 0 ? setup_.max_steps : std::min(setup_.max_steps, 2 * steps + 1000);

  // What ran out of steps for an earlier finding may have enough now.
  std::erase_if(trials_, [](const auto& entry) {
    return entry.second.verdict.kind == Verdict::Kind::Inconclusive;
  });

  std::map<TestCase, Trial> adopted{{finding.test, finding}};
  const auto first_failing =
      [&](std::span<const TestCase> candidates) -> std::optional<std::size_t> {
    try_all(candidates, max_steps, should_stop);
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      const Trial& trial = trials_.at(candidates[i]);
      if (!fails_alike(trial, finding)) continue;
      adopted.emplace(candidates[i], trial);
      return i;
    }
    return std::nullopt;
  };
  const TestCase smallest =
      difftest::reduce(finding.test, *setup_.dialect, {first_failing, jobs_},
                       setup_.flaw == Flaw::None ? Candidates::WellTyped : Candidates::Parsed);

  // Many wrong operators give the same result on 0 and 1, so a mistake about one must have
  // explained the original program too.
  Trial reduced = adopted.at(smallest);
  for (std::size_t i = 0; i < known_mistakes().size(); ++i) {
    const bool needs_original = finding.mistakes.any() || known_mistakes()[i].feature;
    if (needs_original && !finding.mistakes[i]) reduced.mistakes.reset(i);
  }
  return reduced;
}

std::optional<Trial> FindingReducer::failure_of_lesser_feature(
    const Trial& reduced, const FeatureSet& allowed, const std::function<bool()>& should_stop) {
  const Cause cause = cause_of(reduced, setup_);
  if (!cause.suspect || cause.mistake) return std::nullopt;
  FeatureSet lesser = features_of(reduced, setup_);
  lesser.remove(*cause.suspect);
  FeatureSet usable = lesser;  // with what a tiny program needs in order to print
  for (const LanguageFeature feature : {LanguageFeature::If, LanguageFeature::Strings}) {
    if (allowed.has(feature) && feature != cause.suspect) usable.add(feature);
  }

  std::multimap<std::optional<LanguageFeature>, TestCase> least_first;
  for (const NamedProgram& program : named_programs(*setup_.dialect)) {
    const std::optional<LanguageFeature> tested = program.features.most_advanced();
    if (program.is_tiny && tested && lesser.has(*tested) && usable.includes(program.features))
      least_first.emplace(tested, program.test);
  }
  std::vector<TestCase> candidates;
  for (const auto& [feature, test] : least_first) candidates.push_back(test);
  try {
    try_all(candidates, setup_.max_steps, should_stop);
  } catch (const StopReducing&) {
    return std::nullopt;
  }
  for (const TestCase& candidate : candidates) {
    if (fails_alike(trials_.at(candidate), reduced)) return trials_.at(candidate);
  }
  return std::nullopt;
}

void FindingReducer::exclude_mistake(std::size_t mistake) {
  found_mistakes_.set(mistake);
  trials_.clear();  // they were explained without it
  bytes_in_trials_ = 0;
}

}  // namespace cool::difftest
