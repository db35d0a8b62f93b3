#include "support/cli/interrupt.h"

#include <unistd.h>

#include <ctime>

#include "support/system/signals.h"

namespace cool::cli {
namespace {

volatile std::sig_atomic_t* trapped_flag = nullptr;
volatile std::sig_atomic_t caught_signal = 0;

double seconds_now() {
  timespec now{};
  clock_gettime(CLOCK_MONOTONIC, &now);
  return static_cast<double>(now.tv_sec) + static_cast<double>(now.tv_nsec) / 1e9;
}

// `timeout` sends its signal twice in a row, which is not a user who has lost patience.
void catch_signal(int signal) {
  static double first_time = 0;
  if (caught_signal == 0) {
    first_time = seconds_now();
    *trapped_flag = 1;
    caught_signal = signal;
    if (signal != SIGINT) alarm(5);  // writing out may block, and `kill` must still work
  } else if (seconds_now() - first_time > 0.5) {
    end_by_caught_signal();
  }
}

}  // namespace

InterruptTrap::InterruptTrap(volatile std::sig_atomic_t& flag) {
  trapped_flag = &flag;
  struct sigaction action {};
  action.sa_handler = catch_signal;
  sigfillset(&action.sa_mask);
  for (std::size_t i = 0; i < stop_signals.size(); ++i) {
    sigaction(stop_signals[i], nullptr, &old_actions_[i]);
    if (old_actions_[i].sa_handler != SIG_IGN) sigaction(stop_signals[i], &action, nullptr);
  }
}

// Once a signal is caught the process is ending, and a repeat must not cut its last words short.
InterruptTrap::~InterruptTrap() {
  if (has_caught_signal()) return;
  for (std::size_t i = 0; i < stop_signals.size(); ++i)
    sigaction(stop_signals[i], &old_actions_[i], nullptr);
}

bool has_caught_signal() { return caught_signal != 0; }

void end_by_caught_signal() {
  if (!has_caught_signal()) return;
  std::signal(caught_signal, SIG_DFL);
  std::raise(caught_signal);
}

}  // namespace cool::cli
