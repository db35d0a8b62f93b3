// Outside programs that judge ours. CI must have them; elsewhere their tests are skipped,
// and scripts/skipped-tests.awk looks for the words "NAME is missing".
#pragma once

#include <cstdlib>

#include "tests/harness/shell.h"

#define REQUIRE_TOOL(name)                                                \
  if (cool::test::Shell()("command -v " name).status != 0) {              \
    ASSERT_STRNE(std::getenv("CI"), "true") << name " is missing";        \
    GTEST_SKIP() << name " is missing; `scripts/setup --ci` installs it"; \
  }
