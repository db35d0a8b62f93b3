// Shrinks a failing program and its input to something that a person can read.
#pragma once

#include <functional>
#include <string>

#include "specs/dialect.h"

namespace cool::difftest {

struct TestCase {
  std::string text;
  std::string input;
};

// The predicate may throw this, when time is up: `reduce` then returns the best so far.
struct StopReducing {};

// The smallest case found that `fails_the_same_way`, or else `failing` itself. The predicate must
// check that the candidate ends. It never sees a candidate twice, and sees only programs that pass
// the checker or, if not `well_typed`, that parse. Call this `with_room_for_nesting`.
TestCase reduce(TestCase failing, const Dialect& dialect,
                const std::function<bool(const TestCase&)>& fails_the_same_way,
                bool well_typed = true);

}  // namespace cool::difftest
