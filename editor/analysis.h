// What the front end knows of a Cool file, kept even where the file has errors.
#pragma once

#include "editor/settings.h"
#include "semantics/cool/program.h"

namespace cool::editor {

class Analysis {
 public:
  // With an observer, `rule_of` must not be asked.
  Analysis(SourcePtr source, const Settings& settings, TypingObserver* observer = nullptr);

  const Source& source() const { return *source_; }

  // The syntax errors, or if there are none, the rest.
  const Diagnostics& problems() const { return problems_; }

  // Also those that a syntax error hides.
  std::size_t error_count() const { return error_count_; }

  // After a syntax error it is mended. It also has the classes that other files supply.
  const Program& program() const { return *program_; }

  // The rule that gave the expression its type.
  std::string_view rule_of(const Expr& e) const;

 private:
  SourcePtr source_;
  Diagnostics problems_;
  std::size_t error_count_ = 0;
  std::unique_ptr<Program> program_;
  std::vector<typing::Rule> rules_;  // by the expressions' numbers
};

}  // namespace cool::editor
