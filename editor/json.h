// Places and edits in the shapes of the Language Server Protocol, which the playground uses too.
#pragma once

#include <nlohmann/json.hpp>

#include "editor/position.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::editor {

using Json = nlohmann::json;

inline Json json_of(Position position) {
  return {{"line", position.line}, {"character", position.character}};
}

inline Json range_of(Span span) {
  return {{"start", json_of(position_of(*span.source, span.begin))},
          {"end", json_of(position_of(*span.source, span.end))}};
}

inline Json json_of(const std::vector<Edit>& edits) {
  Json all = Json::array();
  for (const Edit& edit : edits)
    all.push_back({{"range", range_of(edit.span)}, {"newText", edit.replacement}});
  return all;
}

// A user's text need not be UTF-8.
inline std::string text_of(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace cool::editor
