#include "difftest/reducer/unparsed.h"

#include <vector>

#include "support/text/text.h"

namespace cool::reduction {
namespace {

using difftest::TestCase;

std::size_t indentation_of(std::string_view line) { return line.find_first_not_of(' '); }

// Indentation stands in for the tree. From the line `first` on, these are the texts without: the
// lines that are indented below it and the line that closes them; only those below it; only itself.
std::vector<TestCase> cuts_at(const std::vector<std::string_view>& lines, std::size_t first) {
  std::size_t end = first + 1;
  while (end < lines.size() && indentation_of(lines[end]) > indentation_of(lines[first])) ++end;
  std::vector<std::pair<std::size_t, std::size_t>> ranges;
  if (end > first + 1) ranges = {{first, end + 1}, {first, end}, {first + 1, end}};
  ranges.emplace_back(first, first + 1);

  std::vector<TestCase> candidates;
  for (const auto& [from, to] : ranges) {
    TestCase& candidate = candidates.emplace_back();
    for (std::size_t i = 0; i < lines.size(); ++i) {
      if (i < from || i >= to) candidate.text += std::string(lines[i]) + '\n';
    }
  }
  return candidates;
}

}  // namespace

TestCase reduce_unparsed(TestCase failing, const difftest::Judge& judge) {
  try {
    for (std::size_t line = 0; line < split_lines(failing.text).size();) {
      const std::size_t size_before = failing.text.size();
      for (const TestCase& candidate : cuts_at(split_lines(failing.text), line)) {
        if (!judge.first_failing({&candidate, 1})) continue;
        failing = candidate;
        break;
      }
      if (failing.text.size() >= size_before) ++line;
    }
  } catch (const difftest::StopReducing&) {
    // `failing` is the best so far.
  }
  return failing;
}

}  // namespace cool::reduction
