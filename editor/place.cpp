#include "editor/place.h"

namespace cool::editor {

Span span_of(const Feature& feature) {
  return std::visit([](const auto& member) { return member.span; }, feature);
}

const Expr& expression_of(const Feature& feature) {
  const auto* f = std::get_if<Method>(&feature);
  return f != nullptr ? *f->body : std::get<Attribute>(feature).init();
}

Place place_at(const Analysis& analysis, std::uint32_t offset) {
  Place place;
  for (const Class& C : analysis.program().tree.classes) {
    const bool is_checked = analysis.program().classes.find(C.name.text) == &C;
    if (is_checked && C.span.source == &analysis.source() && C.span.contains(offset)) place.C = &C;
  }
  if (place.C == nullptr) return place;
  for (const Feature& feature : place.C->features) {
    if (span_of(feature).contains(offset)) place.feature = &feature;
  }
  if (place.feature == nullptr) return place;

  for (const Expr* e = &expression_of(*place.feature); e != nullptr;) {
    if (!is_written(*e) || !e->span.contains(offset)) break;
    place.expressions.push_back(e);
    const std::vector<Expr*> parts = children(*e);
    const auto inner = std::find_if(parts.begin(), parts.end(), [&](const Expr* part) {
      return is_written(*part) && part->span.contains(offset);
    });
    e = inner != parts.end() ? *inner : nullptr;
  }
  return place;
}

}  // namespace cool::editor
