// A Cool file, checked by the manual's rules as rule files change them.
#pragma once

#include "editor/hover.h"
#include "rulebook/program/check.h"

namespace cool::editor {

class AnalysisByRules {
 public:
  AnalysisByRules(const SourcePtr& source, const Settings& settings);

  const Diagnostics& problems() const { return problems_; }
  std::optional<Hover> hover(std::uint32_t offset) const;

 private:
  Diagnostics problems_;
  std::unique_ptr<rulebook::Rulebook> book_;
  std::unique_ptr<rulebook::Program> program_;
};

}  // namespace cool::editor
