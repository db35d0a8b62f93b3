// Checking what a user names: some files, and perhaps an expression that may use their classes.
#pragma once

#include "semantics/cool/program.h"
#include "support/diagnostics/report.h"

namespace cool {

struct Checked {
  std::unique_ptr<Program> program;
  std::optional<Expression> expression = {};
  bool accepted = false;

  // Of an accepted program.
  std::vector<SourcePtr> sources() const {
    std::vector<SourcePtr> all = program->tree.sources;
    if (expression) all.push_back(expression->tree.sources.front());
    return all;
  }
};

Checked check_sources(const std::vector<SourcePtr>& files, const SourcePtr& expression,
                      CheckOptions options, Diagnostics& diagnostics);

// A last message, if another dialect would not give one of the errors.
std::string suggest_dialect(const std::vector<SourcePtr>& files, const SourcePtr& expression,
                            const Dialect& used, const Diagnostics& errors, Colour colour);

}  // namespace cool
