#include "difftest/campaign/campaign.h"

#include <algorithm>
#include <deque>

#include "difftest/campaign/reduce_finding.h"
#include "difftest/process/worker.h"

namespace cool::difftest {
namespace {

class Campaign {
 public:
  Campaign(const CampaignPlan& plan, const CampaignListener& listener)
      : plan_(plan),
        listener_(listener),
        reducer_(plan.configuration, plan.jobs),
        count_(plan.files.empty() ? plan.count : plan.files.size()),
        next_(plan.shard) {
    for (std::uint64_t i = 0; i < std::min(plan.jobs, count_); ++i)
      workers_.push_back(&slots_.emplace_back(plan.configuration).worker);
    if (plan.shards > 1)
      results_.shard = std::to_string(plan.shard + 1) + "/" + std::to_string(plan.shards);
  }

  Results run() {
    for (Stopwatch since_progress; !must_stop() && start_trials();) {
      Worker::await(workers_);
      for (Slot& slot : slots_) {
        if (must_stop()) break;
        if (auto trial = slot.worker.collect()) record(std::move(*trial), slot.index);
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
    explicit Slot(const Configuration& configuration) : worker(configuration) {}

    Worker worker;
    std::uint64_t index = 0;  // of the program that it has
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

  // Gives each idle worker a program, and says whether any has one.
  bool start_trials() {
    for (Slot& slot : slots_) {
      if (slot.worker.is_busy() || next_ >= count_ || seconds_spent_trying() >= plan_.time)
        continue;
      slot.index = next_;
      const auto seed = seed_of(next_);
      slot.worker.begin(seed ? TrialRequest{seed}
                             : TrialRequest{.test = load_case(plan_.files[next_])});
      next_ += std::min(plan_.shards, count_ - next_);
    }
    return std::any_of(workers_.begin(), workers_.end(), std::mem_fn(&Worker::is_busy));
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
        results_.inconclusive[trial.verdict.reason].push_back(origin_of(index));
        break;
      case Verdict::Kind::Finding: record_finding(std::move(trial), index); break;
    }
  }

  void record_finding(Trial trial, std::uint64_t index) {
    for (Finding& known : results_.findings) {
      if (known.trial.verdict == trial.verdict) return known.origins.push_back(origin_of(index));
    }
    Finding finding{.seed = seed_of(index),
                    .origins = {origin_of(index)},
                    .programs_tried = results_.programs,
                    .original_lines = count_lines(trial.test.text)};
    const Stopwatch reducing;
    finding.trial = reducer_.reduce(std::move(trial), [&] {
      return is_interrupted() || reducing.seconds() >= plan_.reduce_time;
    });
    reducing_seconds_ += reducing.seconds();
    if (plan_.out) finding.path = save_finding(finding, plan_.configuration, *plan_.out);
    if (listener_.on_finding) listener_.on_finding(finding);
    results_.findings.push_back(std::move(finding));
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
