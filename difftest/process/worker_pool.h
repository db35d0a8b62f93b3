// Up to `jobs` trials at once. Workers are started when they are first needed.
#pragma once

#include <deque>

#include "difftest/process/worker.h"

namespace cool::difftest {

class WorkerPool {
 public:
  WorkerPool(Setup setup, std::size_t jobs) : setup_(std::move(setup)), jobs_(jobs) {}

  struct Ended {
    std::uint64_t id;  // as given to `begin`
    Trial trial;
  };

  bool has_room() const { return running_ < jobs_; }
  bool is_busy() const { return running_ > 0; }
  void begin(std::uint64_t id, const TrialRequest& request);

  // A trial that has ended, or nothing at a signal or after a moment.
  std::optional<Ended> await();

  // The trials in the order of the requests, or nothing if `should_stop` says so first.
  std::optional<std::vector<Trial>> run_all(std::span<const TrialRequest> requests,
                                            const std::function<bool()>& should_stop);

  // Ends the workers, with any trials that they have.
  void stop();

 private:
  Setup setup_;
  std::size_t jobs_;
  std::size_t running_ = 0;
  std::deque<Worker> workers_;
  std::vector<std::uint64_t> ids_;  // of each worker's trial
};

}  // namespace cool::difftest
