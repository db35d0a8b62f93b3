#include "difftest/campaign/campaign.h"

#include <algorithm>

#include "difftest/campaign/reduce_finding.h"
#include "difftest/process/worker_pool.h"
#include "difftest/trial/rejection.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

// A finding's symptom may have a second cause, so this many of its later programs are reduced too.
constexpr std::size_t most_repeats = 3;

// Programs grow by 9% each. Once they are at full size, every fourth one is still on the way there,
// since small programs have other shapes.
std::uint64_t growing_size(std::uint64_t index, std::uint64_t full_size) {
  constexpr std::uint64_t steps = 42;
  if (index >= steps && index % 4 != 0) return full_size;
  std::uint64_t hundredths = 600;
  for (std::uint64_t step = index < steps ? index : index / 4 % steps; step > 0; --step)
    hundredths += hundredths * 9 / 100;
  return std::min(hundredths / 100, full_size);
}

class Campaign {
 public:
  Campaign(const CampaignPlan& plan, const CampaignListener& listener)
      : plan_(plan),
        listener_(listener),
        reducer_(plan.setup, plan.jobs),
        pool_(plan.setup, plan.jobs),
        count_(plan.files.empty() ? plan.count : plan.files.size()),
        next_(plan.shard) {
    if (plan.shards > 1)
      results_.shard = std::to_string(plan.shard + 1) + "/" + std::to_string(plan.shards);
  }

  Results run() {
    for (Stopwatch since_progress; !must_stop() && start_trials();) {
      std::optional<WorkerPool::Ended> ended = pool_.await();
      if (ended && !must_stop()) record(std::move(ended->trial), ended->id);
      results_.seconds = seconds_spent_trying();
      if (listener_.on_progress && since_progress.seconds() > 0.25) {
        listener_.on_progress(results_);
        since_progress = {};
      }
    }
    results_.was_interrupted = plan_.is_interrupted();
    return std::move(results_);
  }

 private:
  double seconds_spent_trying() const { return watch_.seconds() - reducing_seconds_; }
  bool must_stop() const {
    return plan_.is_interrupted() || (plan_.stops_at_first && !results_.findings.empty());
  }

  std::optional<std::uint64_t> seed_of(std::uint64_t index) const {
    return plan_.files.empty() ? std::optional(plan_.seed + index) : std::nullopt;
  }
  std::string origin_of(std::uint64_t index) const {
    const auto seed = seed_of(index);
    return seed ? "seed " + std::to_string(*seed) : plan_.files[index];
  }

  GenerateOptions generation_for(std::uint64_t index) const {
    GenerateOptions options = plan_.generation;
    if (plan_.grows) options.size = growing_size(index, options.size);
    for (const LanguageFeature feature : results_.avoided) options.features.remove(feature);
    return options;
  }

  // Gives each idle worker a program, and says whether any has one.
  bool start_trials() {
    while (pool_.has_room() && next_ < count_ && seconds_spent_trying() < plan_.time) {
      generation_of_[next_] = generation_for(next_);
      pool_.begin(next_, {.seed = seed_of(next_),
                          .generation = generation_of_[next_],
                          .test = plan_.files.empty() ? TestCase{} : load_case(plan_.files[next_]),
                          .found_mistakes = reducer_.found_mistakes()});
      next_ += std::min(plan_.shards, count_ - next_);
    }
    return pool_.is_busy();
  }

  void record(Trial trial, std::uint64_t index) {
    ++results_.programs;
    results_.lines += count_lines(trial.test.text);
    for (std::size_t rule = 0; rule < results_.rules.size(); ++rule)
      results_.rules[rule] += trial.oracle.rules[rule];
    switch (trial.verdict.kind) {
      case Verdict::Kind::Agreement:
        ++results_.agreements;
        if (!plan_.files.empty()) results_.agreeing_files.push_back(plan_.files[index]);
        break;
      case Verdict::Kind::Inconclusive:
        results_.inconclusive[trial.verdict.reason()].push_back(origin_of(index));
        break;
      case Verdict::Kind::Finding: record_finding(std::move(trial), index); break;
    }
    generation_of_.erase(index);
  }

  // Whether the trial can be counted for the finding without being reduced.
  bool is_another_case(const Trial& trial, const Finding& known) const {
    const bool has_its_symptom = trial.verdict == known.trial.verdict;
    if (!known.cause) return has_its_symptom;
    if (is_same_crash(trial.actual, known.trial.actual)) return true;
    const Cause& cause = *known.cause;
    if (cause.mistake && trial.mistakes[*cause.mistake]) return true;
    if (!has_its_symptom) return false;
    if (!cause.error.empty()) {
      if (plan_.setup.flaw != Flaw::None)
        return crash_site(trial.actual) == crash_site(known.trial.actual);
      return kind_of_failure(trial.oracle.behaviour) == cause.error;
    }
    return known.repeats >= most_repeats &&
           (!cause.suspect || features_of(trial, plan_.setup).has(*cause.suspect));
  }

  static bool has_same_cause(const Finding& a, const Finding& b) {
    if (!a.cause || !b.cause) return a.trial.verdict == b.trial.verdict;
    if (is_same_crash(a.trial.actual, b.trial.actual)) return true;
    if (a.cause->suspect) return a.cause->suspect == b.cause->suspect;
    return a.cause == b.cause && (a.cause->mistake || a.trial.verdict == b.trial.verdict);
  }

  void record_finding(Trial trial, std::uint64_t index) {
    for (Finding& known : results_.findings) {
      if (is_another_case(trial, known)) return known.origins.push_back(origin_of(index));
    }
    Finding finding = reduced_finding(std::move(trial), index);
    for (Finding& known : results_.findings) {
      if (!has_same_cause(known, finding)) continue;
      ++known.repeats;
      return known.origins.push_back(origin_of(index));
    }
    if (finding.cause) avoid(*finding.cause);
    if (plan_.out) finding.path = save_finding(finding, plan_.setup, *plan_.out);
    if (listener_.on_finding) listener_.on_finding(finding);
    results_.findings.push_back(std::move(finding));
  }

  Finding reduced_finding(Trial trial, std::uint64_t index) {
    Finding finding{.seed = seed_of(index),
                    .generation = generation_of_.at(index),
                    .origins = {origin_of(index)},
                    .programs_tried = results_.programs,
                    .original_lines = count_lines(trial.test.text)};
    const Stopwatch reducing;
    bool was_cut_short = false;
    const auto should_stop = [&] {
      return was_cut_short = plan_.is_interrupted() || reducing.seconds() >= plan_.reduce_time;
    };
    const std::size_t original_size = trial.test.text.size();
    finding.trial = reducer_.reduce(std::move(trial), should_stop);
    if (finding.seed && finding.trial.is_reducible && !was_cut_short) {
      auto lesser = reducer_.failure_of_lesser_feature(finding.trial, finding.generation.features,
                                                       should_stop);
      if (lesser && lesser->test.text.size() <= original_size)
        finding.trial = reducer_.reduce(std::move(*lesser), should_stop);
    }
    reducing_seconds_ += reducing.seconds();
    if (finding.trial.is_reducible && !was_cut_short) {
      finding.cause = cause_of(finding.trial, plan_.setup);
      finding.explanation = printable(explain(*finding.cause, finding.trial, plan_.setup)) + "\n";
    } else if (finding.trial.is_reducible) {
      finding.explanation =
          "Reducing was cut short, so the cause is not known; `cool-diff reduce` goes on from the "
          "saved program.\n";
    }
    return finding;
  }

  void avoid(const Cause& cause) {
    if (cause.mistake) reducer_.exclude_mistake(*cause.mistake);
    if (cause.suspect && plan_.files.empty()) results_.avoided.push_back(*cause.suspect);
  }

  const CampaignPlan& plan_;
  const CampaignListener& listener_;
  FindingReducer reducer_;
  WorkerPool pool_;
  std::uint64_t count_;
  std::uint64_t next_;
  std::map<std::uint64_t, GenerateOptions> generation_of_;  // each program that is being tried
  Stopwatch watch_;
  double reducing_seconds_ = 0;
  Results results_;
};

}  // namespace

Results run_campaign(const CampaignPlan& plan, const CampaignListener& listener) {
  return Campaign(plan, listener).run();
}

}  // namespace cool::difftest
