#include "editor/hover.h"

#include "editor/by_rules.h"
#include "editor/symbols.h"
#include "semantics/files/source_files.h"
#include "support/text/text.h"

namespace cool::editor {
namespace {

std::string shortened(std::string_view text) {
  constexpr std::size_t longest = 48;
  std::string line;
  for (const char c : text.substr(0, 20 * longest)) {
    if (!is_white_space(c) || !line.ends_with(' ')) line += is_white_space(c) ? ' ' : c;
  }
  return abbreviate(printable(line), longest);
}

}  // namespace

Hover hover_on_expression(Span span, const std::string& type, std::string_view rule) {
  return {span, shortened(span.text()) + " : " + type, std::string(rule)};
}

std::optional<Hover> hover_at(const Analysis& analysis, std::uint32_t offset) {
  const Place place = place_at(analysis, offset);
  const Expr* e = place.expressions.empty() ? nullptr : place.expressions.back();
  std::optional<Occurrence> name = occurrence_at(analysis, offset);
  if (name && !name->span.contains(offset)) name.reset();

  const bool is_declaration = name && name->span == name->symbol.name->span;
  if (e == nullptr || !e->type.is_known() || is_declaration) {
    if (!name) return std::nullopt;
    return Hover{name->span, declaration_of(name->symbol)};
  }
  Hover hover = hover_on_expression(e->span, e->type.name(), analysis.rule_of(*e));
  if (name && name->symbol.method != nullptr) hover.declaration = declaration_of(name->symbol);
  return hover;
}

std::optional<Hover> hover_in(const SourcePtr& source, std::uint32_t offset,
                              const Settings& settings) {
  if (language_of({source->name()}) != Language::Cool) return std::nullopt;
  if (!settings.rules.empty()) return AnalysisByRules(source, settings).hover(offset);
  return hover_at(Analysis(source, settings), offset);
}

}  // namespace cool::editor
