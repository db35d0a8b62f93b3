// Places and edits in the shapes of the Language Server Protocol, which the playground uses too.
#pragma once

#include <nlohmann/json.hpp>

#include "editor/position.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::editor {

using Json = nlohmann::json;

// An outline has thousands of these, and assigning takes half the time of a list in braces.
inline Json json_of(Position position) {
  Json json;
  json["line"] = position.line;
  json["character"] = position.character;
  return json;
}

inline Json range_of(Span span) {
  Json json;
  json["start"] = json_of(position_of(*span.source, span.begin));
  json["end"] = json_of(position_of(*span.source, span.end));
  return json;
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
