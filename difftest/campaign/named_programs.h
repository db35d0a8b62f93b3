// Programs that are each for one behaviour, and are named for it. `grade` starts with them, and a
// campaign uses them to see which feature is at fault.
#pragma once

#include <vector>

#include "difftest/features/features.h"
#include "difftest/reducer/reduce.h"

namespace cool::difftest {

struct NamedProgram {
  std::string name;
  TestCase test;
  bool is_tiny = false;  // with no feature that its behaviour does not need
  FeatureSet features = {};
};

// Those of specs/programs/tiny.txt, and then the portable ones of the conformance suite.
std::vector<NamedProgram> named_programs(const Dialect& dialect);

}  // namespace cool::difftest
