// Reducing findings: the reducer proposes candidates, and a trial with the same symptom accepts
// one. The other side may take a second for each, so several run at once, and none runs twice.
#pragma once

#include <deque>
#include <map>

#include "difftest/process/worker.h"

namespace cool::difftest {

class FindingReducer {
 public:
  FindingReducer(Setup setup, std::size_t jobs) : setup_(std::move(setup)), jobs_(jobs) {}

  // The trial of the smallest program that was found before the reducer ran out of steps to try, or
  // `should_stop` said so.
  Trial reduce(Trial finding, const std::function<bool()>& should_stop);

  // From now on, no finding is reduced to a program that this mistake explains.
  void exclude_mistake(std::size_t mistake);
  MistakeSet found_mistakes() const { return found_mistakes_; }

 private:
  void try_all(std::span<const TestCase> candidates, std::uint64_t max_steps,
               const std::function<bool()>& should_stop);

  Setup setup_;
  std::size_t jobs_;
  std::deque<Worker> workers_;
  MistakeSet found_mistakes_;

  // Different findings shrink through the same small programs, so this lasts from one to the next.
  std::map<TestCase, Trial> trials_;
  std::size_t bytes_in_trials_ = 0;
};

}  // namespace cool::difftest
