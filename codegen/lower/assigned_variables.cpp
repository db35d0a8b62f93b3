#include "codegen/lower/assigned_variables.h"

#include <algorithm>

namespace cool::codegen {

auto AssignedVariables::in(const Expr& e, std::uint32_t scope) -> const Slots& {
  if (const auto found = known_.find(&e); found != known_.end()) return found->second;
  Slots slots;
  collect_from_parts(e, scope, slots);
  std::erase_if(slots, [&](std::uint32_t slot) { return slot >= scope; });
  std::sort(slots.begin(), slots.end());
  slots.erase(std::unique(slots.begin(), slots.end()), slots.end());
  return known_[&e] = std::move(slots);
}

void AssignedVariables::collect(const Expr& e, std::uint32_t scope, Slots& slots) {
  if (e.kind == Kind::If || e.kind == Kind::Case || e.kind == Kind::While) {
    const Slots& inner = in(e, scope);
    slots.insert(slots.end(), inner.begin(), inner.end());
    return;
  }
  const auto* assign = e.as<Assign>();
  if (assign != nullptr && !assign->id.is_attribute) slots.push_back(assign->id.slot);
  collect_from_parts(e, scope, slots);
}

void AssignedVariables::collect_from_parts(const Expr& e, std::uint32_t scope, Slots& slots) {
  const auto* let = e.as<Let>();
  const auto* selection = e.as<Case>();
  for (const Expr* part : children(e)) {
    const bool binds = (let != nullptr && part == let->body) ||
                       (selection != nullptr && part != selection->subject);
    collect(*part, scope + (binds ? 1 : 0), slots);
  }
}

}  // namespace cool::codegen
