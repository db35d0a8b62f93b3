// The programs that `grade` starts with. Each is for one behaviour, and is named for it.
#pragma once

#include <vector>

#include "difftest/reducer/reduce.h"

namespace cool::difftest {

struct NamedProgram {
  std::string name;
  TestCase test;
  bool is_tiny = false;  // with no feature that its behaviour does not need
};

// Those of specs/programs/tiny.txt, and then the portable ones of the conformance suite.
std::vector<NamedProgram> named_programs();

}  // namespace cool::difftest
