// Putting off signals while something must not be left half done.
#pragma once

#include <algorithm>
#include <array>
#include <csignal>

namespace cool {

// The signals by which a user or a batch system asks a process to stop.
inline constexpr std::array stop_signals{SIGINT, SIGTERM, SIGHUP};

inline bool is_stop_signal(int signal) {
  return std::find(stop_signals.begin(), stop_signals.end(), signal) != stop_signals.end();
}

// Signals that arrive while it lives are delivered when it ends.
class BlockedSignals {
 public:
  BlockedSignals() {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before_);
  }
  BlockedSignals(const BlockedSignals&) = delete;
  BlockedSignals& operator=(const BlockedSignals&) = delete;
  ~BlockedSignals() { sigprocmask(SIG_SETMASK, &before_, nullptr); }

  const sigset_t& mask_before() const { return before_; }

 private:
  sigset_t before_{};
};

}  // namespace cool
