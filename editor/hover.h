// What is said of the thing under the pointer.
#pragma once

#include <optional>

#include "editor/analysis.h"

namespace cool::editor {

struct Hover {
  Span span;
  std::string judgment;          // `x + 1 : Int`, or a declaration
  std::string rule = {};         // that gave an expression its type
  std::string declaration = {};  // of the method, at the name in a call

  std::string in_one_line() const {
    return rule.empty() ? judgment : judgment + "  [" + rule + "]";
  }
};

std::optional<Hover> hover_at(const Analysis& analysis, std::uint32_t offset);

// It checks the file first, by any rule files.
std::optional<Hover> hover_in(const SourcePtr& source, std::uint32_t offset,
                              const Settings& settings);

Hover hover_on_expression(Span span, const std::string& type, std::string_view rule);

}  // namespace cool::editor
