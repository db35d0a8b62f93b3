// Ctrl-C and `kill` as a flag, so that a command can write out what it has before it ends.
#pragma once

#include <array>
#include <csignal>

namespace cool::cli {

// While it lives, the first SIGINT, SIGTERM or SIGHUP sets the flag. Another, half a second or
// more later, ends the process.
class InterruptTrap {
 public:
  explicit InterruptTrap(volatile std::sig_atomic_t& flag);
  InterruptTrap(const InterruptTrap&) = delete;
  InterruptTrap& operator=(const InterruptTrap&) = delete;
  ~InterruptTrap();

 private:
  std::array<struct sigaction, 3> old_actions_{};
};

bool has_caught_signal();

// If a trap caught a signal, the process now ends by it, as the shell that sent it expects.
void end_by_caught_signal();

}  // namespace cool::cli
