// Our own passes have no limit on their steps, so a timer ends the process if one of them loops.
// It counts processor time, which a busy machine does not stretch. See worker.h for who notices.
#pragma once

#include <sys/time.h>

#include <csignal>

namespace cool::difftest {

class Watchdog {
 public:
  static constexpr int signal = SIGVTALRM;

  explicit Watchdog(double seconds) { set(static_cast<time_t>(seconds) + 1); }
  Watchdog(const Watchdog&) = delete;
  Watchdog& operator=(const Watchdog&) = delete;
  ~Watchdog() { set(0); }

 private:
  static void set(time_t seconds) {
    const itimerval timer{{}, {seconds, 0}};
    setitimer(ITIMER_VIRTUAL, &timer, nullptr);
  }
};

}  // namespace cool::difftest
