// The open calls of a run that fails, in few lines however many there are.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "support/diagnostics/source.h"

namespace cool {

struct CallLine {
  std::string callee;  // "List.length", "new List"
  Span site;           // has no source if nobody wrote the call
};

// Calls, innermost first, that stand in the stack `times` times in a row.
struct CallGroup {
  std::vector<CallLine> calls;
  std::size_t times;
};

// `line_of` makes a CallLine of each call that is kept.
template <class Call>
std::vector<CallGroup> fold_repeats(const std::vector<Call>& calls, const auto& line_of) {
  constexpr std::size_t longest_cycle = 12;
  std::vector<CallGroup> groups;
  for (auto first = calls.begin(); first != calls.end();) {
    std::ptrdiff_t length = 1;
    std::ptrdiff_t times = 1;
    for (std::ptrdiff_t period = 1;
         period <= std::ptrdiff_t{longest_cycle} && period * 3 <= calls.end() - first; ++period) {
      const auto run = std::mismatch(first + period, calls.end(), first).first - first;
      if (run >= period * 3) {
        length = period;
        times = run / period;
        break;
      }
    }
    groups.push_back({{}, static_cast<std::size_t>(times)});
    std::transform(first, first + length, std::back_inserter(groups.back().calls), line_of);
    first += length * times;
  }
  return groups;
}

std::string render_stack(const std::vector<CallGroup>& stack);

}  // namespace cool
