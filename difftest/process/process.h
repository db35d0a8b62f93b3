// Running other people's programs, which may hang, flood, or leave children behind.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/system/scratch.h"

namespace cool::difftest {

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

struct Transcript {
  enum class End : std::uint8_t { Exited, Signalled, TimedOut, Flooded };

  End end = End::Exited;
  int code = 0;  // the status, or the signal
  std::string out = {};
  std::string err = {};
};

// Runs `sh -c command` in a process group of its own, and leaves nothing of that group running.
// Throws FileError if the shell cannot start the command.
Transcript run_shell(const std::string& command, const std::string& input_path, double timeout,
                     std::size_t max_output);

// Ends the group that `run_shell` is waiting for, if any. Safe in a signal handler.
void end_running_shell();

// One word for the shell.
std::string shell_word(std::string_view text);

}  // namespace cool::difftest
