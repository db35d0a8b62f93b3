#include "semantics/cool/types/object_env.h"

namespace cool {

ObjectEnv::ObjectEnv(const ClassTable& classes, const Class& C)
    : scopes_(std::make_shared<Scopes>(Scopes{classes, C})) {}

ObjectEnv::ObjectEnv(const ObjectEnv& outer, std::optional<Type> T, Identifier& x)
    : scopes_(outer.scopes_), outer_size_(scopes_->order.size()) {
  const std::optional<Type> before = T ? T : outer(x);
  x.is_attribute = false;
  x.slot = bind(before, x.text);
  scopes_->order.back().second = T;
}

ObjectEnv::ObjectEnv(const ObjectEnv& outer, const std::vector<Formal>& variables)
    : scopes_(outer.scopes_), outer_size_(scopes_->order.size()) {
  for (const Formal& x : variables) bind(x.type, x.id.text);
}

ObjectEnv::~ObjectEnv() {
  for (auto& order = scopes_->order; order.size() > outer_size_; order.pop_back()) {
    const auto entry = scopes_->locals.find(order.back().first);
    entry->second.pop_back();
    if (entry->second.empty()) scopes_->locals.erase(entry);
  }
}

std::uint32_t ObjectEnv::bind(std::optional<Type> T, std::string_view name) {
  const auto slot = static_cast<std::uint32_t>(scopes_->order.size());
  scopes_->locals[name].push_back({T, slot});
  scopes_->order.emplace_back(name, T);
  return slot;
}

std::uint32_t ObjectEnv::declare(std::string_view name, Type T) {
  const auto known = scopes_->locals.find(name);
  if (known == scopes_->locals.end()) return bind(T, name);
  Local& local = known->second.back();
  scopes_->order[local.slot].second = local.type = T;
  return local.slot;
}

std::optional<Type> ObjectEnv::operator()(Identifier& x) const {
  if (const auto local = scopes_->locals.find(x.text); local != scopes_->locals.end()) {
    x.is_attribute = false;
    x.slot = local->second.back().slot;
    return local->second.back().type;
  }
  if (const Attribute* a = scopes_->classes.attributes().find(scopes_->C, x.text)) {
    x.is_attribute = true;
    x.slot = a->slot;
    return a->type;
  }
  return std::nullopt;
}

std::vector<std::string_view> ObjectEnv::names() const {
  std::vector<std::string_view> names;
  for (const auto& [name, T] : scopes_->order) {
    if (T) names.push_back(name);
  }
  for (const Attribute* a : scopes_->C.all_attributes()) names.emplace_back(a->name.text);
  return names;
}

}  // namespace cool
