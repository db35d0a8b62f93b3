// Reduces a program that has no tree, because it has a lexical or a syntax error.
#pragma once

#include "difftest/reducer/reduce.h"

namespace cool::reduction {

difftest::TestCase reduce_unparsed(difftest::TestCase failing, const difftest::Judge& judge);

}  // namespace cool::reduction
