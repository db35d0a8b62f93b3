// Shrinks a failing program and its input to something that a person can read.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <tuple>

#include "specs/dialect.h"

namespace cool::difftest {

struct TestCase {
  std::string text;
  std::string input;

  bool operator==(const TestCase&) const = default;
  bool operator<(const TestCase& other) const {
    return std::tie(text, input) < std::tie(other.text, other.input);
  }
};

// Which programs the judge is asked about: those that pass the checker, or all that parse. In the
// second case, a failing program that does not parse is cut by lines.
enum class Candidates { WellTyped, Parsed };

// Says which candidates still show the failure. It must check that they end.
struct Judge {
  // The position of the first that fails in the same way. It may try all of them at once.
  std::function<std::optional<std::size_t>(std::span<const TestCase>)> first_failing;
  std::size_t batch_size = 1;
};

// The judge may throw this, when time is up: `reduce` then returns the best so far.
struct StopReducing {};

// The smallest failing case that was found, or else `failing` itself. It never has more lines or
// bytes than that, and does not depend on the size of a batch. Call this `with_room_for_nesting`.
TestCase reduce(const TestCase& failing, const Dialect& dialect, const Judge& judge,
                Candidates candidates = Candidates::WellTyped);

}  // namespace cool::difftest
