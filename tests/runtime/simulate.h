// Assembles and runs a program in this process.
#pragma once

#include <gmock/gmock.h>

#include <sstream>

#include "runtime/spim/spim.h"

namespace cool::test {

using spim::StopReason;

struct Simulated : spim::Result {
  std::string out;
  std::string err;
};

inline Simulated simulate(const spim::Image& image, const std::string& input = "",
                          void (*adjust)(spim::RunOptions&) = nullptr) {
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  spim::RunOptions options{in, out, err, 1000000};
  if (adjust != nullptr) adjust(options);
  return {spim::run(image, options), out.str(), err.str()};
}

inline spim::Image assembled(const std::string& text) { return spim::assemble({{"a.s", text}}); }

// Runs the code as `main`, and prints $a0 at its end.
inline Simulated simulate_main(const std::string& code, const std::string& input = "",
                               void (*adjust)(spim::RunOptions&) = nullptr) {
  return simulate(assembled("main: " + code + "\n.text\nli $v0 1; syscall; li $v0 10; syscall"),
                  input, adjust);
}

}  // namespace cool::test
