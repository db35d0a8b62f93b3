// Trials run in child processes. The evaluator's collector serves one thread, and a crash or a hang
// of our own compiler must be a finding like any other: the worker dies, and another is started.
#pragma once

#include <sys/types.h>

#include <deque>

#include "difftest/process/process.h"
#include "difftest/trial/trial.h"

namespace cool::difftest {

class Worker {
 public:
  explicit Worker(Setup setup);
  Worker(const Worker&) = delete;
  Worker& operator=(const Worker&) = delete;
  ~Worker();

  void begin(const TrialRequest& request);
  bool is_busy() const { return is_busy_; }

  // Gives the trial if it has ended, and does not wait. Throws the FileError that it met, if any.
  std::optional<Trial> collect();

  // Ends the process, and any command that it is running. `begin` starts another.
  void stop();

  // Returns when one of them has news, at a signal, or after a moment.
  static void await(const std::deque<Worker>& workers);

 private:
  void start();
  int reap();
  void send_request();
  std::optional<Trial> after_death(int status);
  Trial crashed_trial(int status);

  Setup setup_;
  ScratchFolder scratch_;  // ours, so that it goes even if the process is killed
  int log_;                // a file in memory, with the trial as it was when its latest stage began
  pid_t process_ = 0;
  int socket_ = -1;
  bool is_busy_ = false;
  TrialRequest request_;
  bool was_restarted_ = false;
};

}  // namespace cool::difftest
