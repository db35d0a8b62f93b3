// Errors and warnings, and the quick fixes that their help has.
#include "editor/lsp/features.h"
#include "editor/problems.h"

namespace cool::lsp {

// Those of classes that other files supply are shown when those files are open.
Diagnostics Features::problems_in(const Document& document) {
  editor::Workspace& workspace = documents_.workspace();
  if (document.is_cool) return workspace.analysis(document.path)->problems();
  return editor::problems_in(document.source, workspace.settings_for(document.path));
}

Json Features::json_of(const Diagnostic& problem, const Document& document) const {
  const Source& file = *document.source;
  std::string message = editor::words_of(problem, file);
  Json related = Json::array();
  for (const Remark& remark : problem.remarks) {
    message += (remark.severity == Severity::Help ? "\nhelp: " : "\nnote: ") +
               editor::words_of(remark, problem);
    if (remark.span.source == &file && remark.span != problem.span)
      related.push_back(
          {{"location", documents_.location_of(remark.span)}, {"message", remark.message}});
  }
  Json json{{"range", editor::range_of(problem.span.source == &file ? problem.span : Span{&file})},
            {"severity", problem.is_error() ? 1 : 2},
            {"source", "cool"},
            {"code", problem.kind->name},
            {"message", message}};
  if (!related.empty() && client_says("/publishDiagnostics/relatedInformation") == true)
    json["relatedInformation"] = related;
  return json;
}

Json Features::diagnostics(const Document& document) {
  Json all = Json::array();
  const Diagnostics problems = problems_in(document);
  for (const Diagnostic& problem : problems.in_reading_order()) {
    if (!document.is_cool || problem.span.source == document.source.get())
      all.push_back(json_of(problem, document));
  }
  return all;
}

// Of the problems on the range's lines, since the cursor is seldom just on the mistake.
Json Features::quick_fixes(const Document& document, const Json& params) {
  const Span range = document.span_of(params.at("range"));
  const Json kinds = params.value("/context/only"_json_pointer, Json());
  Json actions = Json::array();
  if (kinds.is_array() && std::find(kinds.begin(), kinds.end(), "quickfix") == kinds.end())
    return actions;

  const Diagnostics problems = problems_in(document);
  for (const Diagnostic& problem : problems.in_reading_order()) {
    if (problem.span.source != range.source || problem.span.line() > range.just_after().line() ||
        problem.span.just_after().line() < range.line())
      continue;
    for (const Remark& remark : problem.remarks) {
      if (remark.edits.empty()) continue;
      actions.push_back({{"title", remark.message},
                         {"kind", "quickfix"},
                         {"diagnostics", Json::array({json_of(problem, document)})},
                         {"edit", documents_.workspace_edit(remark.edits)}});
    }
  }
  return actions;
}

}  // namespace cool::lsp
