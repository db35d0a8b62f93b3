// What may be typed at a place, and the method whose arguments are being typed.
#pragma once

#include "editor/symbols.h"

namespace cool::editor {

struct Completions {
  std::vector<Symbol> symbols = {};
  std::vector<std::string_view> keywords = {};
};

// They are not filtered by the word that has been begun: editors do that.
Completions completions_at(const Analysis& analysis, std::uint32_t offset);

struct OpenCall {
  const Method* method;
  std::size_t argument;
};

std::optional<OpenCall> call_at(const Analysis& analysis, std::uint32_t offset);

}  // namespace cool::editor
