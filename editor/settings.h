// How a file is to be checked.
#pragma once

#include <functional>
#include <vector>

#include "specs/dialect.h"
#include "support/diagnostics/source.h"

namespace cool::editor {

struct Settings {
  const Dialect* dialect = &manual_dialect;
  std::vector<SourcePtr> rules = {};  // these change the manual's, or come before a rule file

  // For a class that the file uses but lacks: a file that defines it, or nothing.
  std::function<SourcePtr(const std::string& class_name)> find_class = {};
  bool needs_main = false;
};

}  // namespace cool::editor
