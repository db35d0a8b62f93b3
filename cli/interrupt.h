// Ctrl-C and `kill` as a flag, so that a command can write out what it has before it ends.
#pragma once

#include <csignal>

namespace cool::cli {

// While it lives, the first SIGINT or SIGTERM sets the flag. A second one ends the process.
class InterruptTrap {
 public:
  explicit InterruptTrap(volatile std::sig_atomic_t& flag);
  InterruptTrap(const InterruptTrap&) = delete;
  InterruptTrap& operator=(const InterruptTrap&) = delete;
  ~InterruptTrap();

 private:
  struct sigaction old_interrupt_ {};
  struct sigaction old_terminate_ {};
};

// If a trap caught a signal, the process now ends by it, as the shell that sent it expects.
void end_by_caught_signal();

}  // namespace cool::cli
