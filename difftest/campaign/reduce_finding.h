// Reducing findings: the reducer proposes candidates, and a trial with the same symptom accepts
// one. The other side may take a second for each, so several run at once, and none runs twice.
#pragma once

#include <map>

#include "difftest/campaign/named_programs.h"
#include "difftest/process/worker_pool.h"

namespace cool::difftest {

class FindingReducer {
 public:
  FindingReducer(Setup setup, std::size_t jobs)
      : setup_(std::move(setup)), jobs_(jobs), pool_(setup_, jobs) {}

  // The trial of the smallest program that was found before the reducer ran out of steps to try, or
  // `should_stop` said so.
  Trial reduce(Trial finding, const std::function<bool()>& should_stop);

  // A reduced program may need an advanced feature only to show what a lesser one got wrong. This
  // gives the trial of a tiny program that has only lesser ones of its features, and fails alike.
  std::optional<Trial> failure_of_lesser_feature(const Trial& reduced, const FeatureSet& allowed,
                                                 const std::function<bool()>& should_stop);

  // From now on, no finding is reduced to a program that this mistake explains.
  void exclude_mistake(std::size_t mistake);
  MistakeSet found_mistakes() const { return found_mistakes_; }

 private:
  // Throws StopReducing unless it has put each of the candidates in `trials_`.
  void try_all(std::span<const TestCase> candidates, std::uint64_t max_steps,
               const std::function<bool()>& should_stop);
  bool fails_alike(const Trial& trial, const Trial& finding) const;

  Setup setup_;
  std::size_t jobs_;
  WorkerPool pool_;
  MistakeSet found_mistakes_;

  // Different findings shrink through the same small programs, so this lasts from one to the next.
  std::map<TestCase, Trial> trials_;
  std::size_t bytes_in_trials_ = 0;
};

}  // namespace cool::difftest
