// What the front end knows of a Cool file, kept even where the file has errors.
#pragma once

#include "editor/settings.h"
#include "semantics/cool/program.h"

namespace cool::editor {

class Analysis {
 public:
  Analysis(SourcePtr source, const Settings& settings);

  const Source& source() const { return *source_; }

  // The syntax errors, or if there are none, the rest.
  const Diagnostics& problems() const { return problems_; }

  // After a syntax error, it has what could be parsed.
  const Program& program() const { return *program_; }

  // The rule that gave the expression its type.
  std::string_view rule_of(const Expr& e) const;

 private:
  SourcePtr source_;
  Diagnostics problems_;
  std::unique_ptr<Program> program_;
  std::vector<typing::Rule> rules_;  // by the expressions' numbers
};

}  // namespace cool::editor
