#include "semantics/sool/expand/written_types.h"

#include <algorithm>

namespace cool::sool {

const TypeExpr* WrittenTypes::definition(const TypeExpr* T) const {
  if (T == nullptr || T->kind != Shape::Name) return T;
  return definitions_.find(T->name).value_or(T);
}

const TypeExpr* WrittenTypes::make(Shape shape, std::vector<const TypeExpr*> parts) {
  if (std::count(parts.begin(), parts.end(), nullptr) > 0) return nullptr;
  return program_.make(TypeExpr{shape, std::move(parts)});
}

const TypeExpr* WrittenTypes::last_part(const TypeExpr* T, Shape shape) const {
  T = definition(T);
  return T != nullptr && T->kind == shape ? T->parts.back() : nullptr;
}

const TypeExpr* WrittenTypes::field(const TypeExpr* record, const Name& label) {
  const Field* found = record != nullptr ? record->fields.find(label.text) : nullptr;
  return found != nullptr ? found->type : nullptr;
}

const TypeExpr* WrittenTypes::as_result(const TypeExpr* T) {
  const bool is_procedure = program_.is_abbreviated && definition(T)->name == "Void";
  return is_procedure ? program_.named("Command", T->span) : with_commands(T);
}

const TypeExpr* WrittenTypes::with_commands(const TypeExpr* T) {
  if (!program_.is_abbreviated || T->parts.empty()) return T;
  if (T->kind == Shape::Record) {
    std::vector<Declaration> fields;
    fields.reserve(T->parts.size());
    for (std::size_t i = 0; i < T->parts.size(); ++i)
      fields.push_back({T->labels[i], with_commands(T->parts[i])});
    return program_.record_type(fields);
  }
  TypeExpr changed = *T;
  for (const TypeExpr*& part : changed.parts) {
    const bool is_result = T->kind == Shape::Function && &part == &changed.parts.back();
    part = is_result ? as_result(part) : with_commands(part);
  }
  return program_.make(std::move(changed));
}

}  // namespace cool::sool
