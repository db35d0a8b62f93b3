// What surrounds an offset of a file.
#pragma once

#include "editor/analysis.h"

namespace cool::editor {

// Each part is missing where the offset is outside all such.
struct Place {
  const Class* C = nullptr;
  const Feature* feature = nullptr;
  std::vector<const Expr*> expressions = {};  // the outermost first
};

Place place_at(const Analysis& analysis, std::uint32_t offset);

Span span_of(const Feature& feature);

// A method's body, or an attribute's initializer.
const Expr& expression_of(const Feature& feature);

}  // namespace cool::editor
