#include "semantics/cool/types/object_env.h"

namespace cool {

ObjectEnv::ObjectEnv(const ClassTable& classes, const Class& C)
    : scopes_(std::make_shared<Scopes>(Scopes{classes, C})) {}

ObjectEnv::ObjectEnv(const ObjectEnv& outer, Type T, Identifier& x)
    : scopes_(outer.scopes_), outer_size_(scopes_->order.size()) {
  x.slot = bind(T, x.text);
}

ObjectEnv::ObjectEnv(const ObjectEnv& outer, const std::vector<Formal>& variables)
    : scopes_(outer.scopes_), outer_size_(scopes_->order.size()) {
  for (const Formal& x : variables) bind(x.type, x.id.text);
}

ObjectEnv::~ObjectEnv() {
  for (auto& order = scopes_->order; order.size() > outer_size_; order.pop_back()) {
    const auto entry = scopes_->locals.find(order.back());
    entry->second.pop_back();
    if (entry->second.empty()) scopes_->locals.erase(entry);
  }
}

std::uint32_t ObjectEnv::bind(Type T, std::string_view name) {
  const auto slot = static_cast<std::uint32_t>(scopes_->order.size());
  scopes_->locals[name].push_back({T, slot});
  scopes_->order.push_back(name);
  return slot;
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
    return a->type.is_self_type ? Type::self_type(scopes_->C) : a->type;
  }
  return std::nullopt;
}

std::vector<std::string_view> ObjectEnv::names() const {
  std::vector<std::string_view> names = scopes_->order;
  for (const Attribute* a : scopes_->C.all_attributes()) names.emplace_back(a->name.text);
  names.emplace_back("self");
  return names;
}

}  // namespace cool
