#include "playground/problems_json.h"

#include "editor/json.h"
#include "editor/problems.h"

namespace cool::playground {

std::string problems_json(const Diagnostics& problems, const Source& file) {
  using editor::Json;
  Json all = Json::array();
  for (const Diagnostic& problem : problems.in_reading_order()) {
    const bool is_here = problem.span.source == &file;
    if (!is_here && !problem.is_error()) continue;
    Json advice = Json::array();
    for (const Remark& remark : problem.remarks) {
      advice.push_back({{"message", editor::words_of(remark, problem)},
                        {"edits", is_here ? editor::json_of(remark.edits) : Json::array()}});
    }
    all.push_back({{"range", editor::range_of(is_here ? problem.span : Span{&file})},
                   {"isError", problem.is_error()},
                   {"message", editor::words_of(problem, file)},
                   {"advice", advice}});
  }
  return editor::text_of(all);
}

}  // namespace cool::playground
