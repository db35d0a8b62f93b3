// Pages of the docs that the product writes, in whole or in part.
#pragma once

#include <cstdlib>

#include "support/system/files.h"
#include "tests/harness/shell.h"

namespace cool::test {

inline std::string in_checkout(const std::string& name) { return COOL_SOURCE_DIR "/" + name; }

inline void expect_page(const std::string& name, const std::string& text) {
  if (std::getenv("COOL_UPDATE_DOCS") != nullptr) write_file(in_checkout(name), text);
  EXPECT_EQ(slurp(in_checkout(name)), text)
      << name << " is out of date; `COOL_UPDATE_DOCS=1 scripts/test -R Docs` rewrites it";
}

}  // namespace cool::test
