#include "cli/interrupt.h"

#include <unistd.h>

namespace cool::cli {
namespace {

volatile std::sig_atomic_t* trapped_flag = nullptr;
volatile std::sig_atomic_t caught_signal = 0;

void catch_signal(int signal) {
  *trapped_flag = 1;
  caught_signal = signal;
  if (signal == SIGTERM) alarm(5);  // writing out may block, and `kill` must still work
}

void trap(int signal, struct sigaction& old) {
  struct sigaction action {};
  action.sa_handler = catch_signal;
  action.sa_flags = static_cast<int>(SA_RESETHAND);
  sigaction(signal, nullptr, &old);
  if (old.sa_handler != SIG_IGN) sigaction(signal, &action, nullptr);
}

}  // namespace

InterruptTrap::InterruptTrap(volatile std::sig_atomic_t& flag) {
  trapped_flag = &flag;
  trap(SIGINT, old_interrupt_);
  trap(SIGTERM, old_terminate_);
}

InterruptTrap::~InterruptTrap() {
  sigaction(SIGINT, &old_interrupt_, nullptr);
  sigaction(SIGTERM, &old_terminate_, nullptr);
}

void end_by_caught_signal() {
  if (caught_signal != 0) std::raise(caught_signal);
}

}  // namespace cool::cli
