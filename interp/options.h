// What a run is given: its streams, its limits, and who watches it.
#pragma once

#include <csignal>
#include <functional>
#include <iosfwd>
#include <vector>

#include "interp/observers/observer.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::interp {

inline constexpr std::size_t default_max_depth = 1'000'000;
inline constexpr std::size_t default_max_heap = std::size_t{512} << 20;

struct RunOptions {
  std::istream& input;
  std::ostream& output;
  std::uint64_t max_depth = default_max_depth;
  std::uint64_t max_heap = default_max_heap;
  std::function<void(const Diagnostic&)> warn = {};
  bool gc_stress = false;  // collect at every allocation
};

// A signal handler sets this to end the run at its next call or iteration of a loop.
inline volatile std::sig_atomic_t interrupt_requested = 0;

}  // namespace cool::interp
