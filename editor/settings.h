// How a file is to be checked.
#pragma once

#include <vector>

#include "specs/dialect.h"
#include "support/diagnostics/source.h"

namespace cool::editor {

struct Settings {
  const Dialect* dialect = &manual_dialect;
  std::vector<SourcePtr> rules = {};       // these change the manual's, or come before a rule file
  std::vector<SourcePtr> neighbours = {};  // the other files of the program
  bool needs_main = false;
};

}  // namespace cool::editor
