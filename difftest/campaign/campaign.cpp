#include "difftest/campaign/campaign.h"

#include <algorithm>
#include <deque>

#include "difftest/campaign/reduce_finding.h"
#include "difftest/process/worker.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

// A finding's symptom may have a second cause, so this many of its later programs are reduced too.
constexpr std::size_t most_repeats = 3;

// Programs grow by 6% each. Once they are at full size, every fourth one is still on the way there,
// since small programs have other shapes.
std::uint64_t growing_size(std::uint64_t index, std::uint64_t full_size) {
  constexpr std::uint64_t steps = 60;
  if (index >= steps && index % 4 != 0) return full_size;
  std::uint64_t hundredths = 600;
  for (std::uint64_t step = index < steps ? index : index / 4 % steps; step > 0; --step)
    hundredths += hundredths * 6 / 100;
  return std::min(hundredths / 100, full_size);
}

class Campaign {
 public:
  Campaign(const CampaignPlan& plan, const CampaignListener& listener)
      : plan_(plan),
        listener_(listener),
        reducer_(plan.setup, plan.jobs),
        count_(plan.files.empty() ? plan.count : plan.files.size()),
        next_(plan.shard) {
    for (std::uint64_t i = 0; i < std::min(plan.jobs, count_); ++i)
      workers_.push_back(&slots_.emplace_back(plan.setup).worker);
    if (plan.shards > 1)
      results_.shard = std::to_string(plan.shard + 1) + "/" + std::to_string(plan.shards);
  }

  Results run() {
    for (Stopwatch since_progress; !must_stop() && start_trials();) {
      Worker::await(workers_);
      for (Slot& slot : slots_) {
        if (must_stop()) break;
        if (auto trial = slot.worker.collect()) record(std::move(*trial), slot);
      }
      results_.seconds = seconds_spent_trying();
      if (listener_.on_progress && since_progress.seconds() > 0.25) {
        listener_.on_progress(results_);
        since_progress = {};
      }
    }
    results_.was_interrupted = is_interrupted();
    return std::move(results_);
  }

 private:
  struct Slot {
    explicit Slot(const Setup& setup) : worker(setup) {}

    Worker worker;
    std::uint64_t index = 0;  // of the program that it has
    GenerateOptions generation = {};
  };

  double seconds_spent_trying() const { return watch_.seconds() - reducing_seconds_; }
  bool is_interrupted() const { return plan_.interrupt != nullptr && *plan_.interrupt != 0; }
  bool must_stop() const {
    return is_interrupted() || (plan_.stops_at_first && !results_.findings.empty());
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
    for (Slot& slot : slots_) {
      if (slot.worker.is_busy() || next_ >= count_ || seconds_spent_trying() >= plan_.time)
        continue;
      slot.index = next_;
      slot.generation = generation_for(next_);
      slot.worker.begin({.seed = seed_of(next_),
                         .generation = slot.generation,
                         .test = plan_.files.empty() ? TestCase{} : load_case(plan_.files[next_]),
                         .found_mistakes = reducer_.found_mistakes()});
      next_ += std::min(plan_.shards, count_ - next_);
    }
    return std::any_of(workers_.begin(), workers_.end(), std::mem_fn(&Worker::is_busy));
  }

  void record(Trial trial, const Slot& slot) {
    const std::uint64_t index = slot.index;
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
        results_.inconclusive[trial.verdict.reason].push_back(origin_of(index));
        break;
      case Verdict::Kind::Finding: record_finding(std::move(trial), slot); break;
    }
  }

  // Whether the trial can be counted for the finding without being reduced.
  bool is_another_case(const Trial& trial, const Finding& known) const {
    const bool has_its_symptom = trial.verdict == known.trial.verdict;
    if (!known.cause) return has_its_symptom;
    const Cause& cause = *known.cause;
    if (cause.mistake && trial.mistakes[*cause.mistake]) return true;
    if (!has_its_symptom) return false;
    if (!cause.error.empty()) {
      return plan_.setup.flaw != Flaw::None ||
             kind_of_failure(trial.oracle.behaviour) == cause.error;
    }
    return known.repeats >= most_repeats &&
           (!cause.suspect || features_of(trial, plan_.setup).has(*cause.suspect));
  }

  static bool has_same_cause(const Finding& a, const Finding& b) {
    if (!a.cause || !b.cause) return a.trial.verdict == b.trial.verdict;
    if (a.cause->suspect) return a.cause->suspect == b.cause->suspect;
    return a.cause == b.cause && (a.cause->mistake || a.trial.verdict == b.trial.verdict);
  }

  void record_finding(Trial trial, const Slot& slot) {
    for (Finding& known : results_.findings) {
      if (is_another_case(trial, known)) return known.origins.push_back(origin_of(slot.index));
    }
    Finding finding = reduced_finding(std::move(trial), slot);
    for (Finding& known : results_.findings) {
      if (!has_same_cause(known, finding)) continue;
      ++known.repeats;
      return known.origins.push_back(origin_of(slot.index));
    }
    if (finding.cause) avoid(*finding.cause);
    if (plan_.out) finding.path = save_finding(finding, plan_.setup, *plan_.out);
    if (listener_.on_finding) listener_.on_finding(finding);
    results_.findings.push_back(std::move(finding));
  }

  Finding reduced_finding(Trial trial, const Slot& slot) {
    Finding finding{.seed = seed_of(slot.index),
                    .generation = slot.generation,
                    .origins = {origin_of(slot.index)},
                    .programs_tried = results_.programs,
                    .original_lines = count_lines(trial.test.text)};
    const Stopwatch reducing;
    bool was_cut_short = false;
    finding.trial = reducer_.reduce(std::move(trial), [&] {
      return was_cut_short = is_interrupted() || reducing.seconds() >= plan_.reduce_time;
    });
    reducing_seconds_ += reducing.seconds();
    if (finding.trial.is_reducible && !was_cut_short) {
      finding.cause = cause_of(finding.trial, plan_.setup);
      finding.explanation = printable(explain(*finding.cause, finding.trial, plan_.setup)) + "\n";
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
  std::uint64_t count_;
  std::uint64_t next_;
  std::deque<Slot> slots_;
  std::vector<Worker*> workers_;
  Stopwatch watch_;
  double reducing_seconds_ = 0;
  Results results_;
};

}  // namespace

Results run_campaign(const CampaignPlan& plan, const CampaignListener& listener) {
  return Campaign(plan, listener).run();
}

}  // namespace cool::difftest
