#include "semantics/cool/types/object_env.h"

namespace cool {

ObjectEnv::ObjectEnv(const ClassTable& classes, const Class& C)
    : classes_(classes), C_(C), locals_(std::make_shared<Locals>()) {}

ObjectEnv::ObjectEnv(const ObjectEnv& outer, Type T, Identifier& x)
    : classes_(outer.classes_), C_(outer.C_), locals_(outer.locals_) {
  x.is_attribute = false;
  x.slot = locals_->bind(x.text, T);
}

ObjectEnv::ObjectEnv(const ObjectEnv& outer, const std::vector<Formal>& variables)
    : classes_(outer.classes_), C_(outer.C_), locals_(outer.locals_) {
  for (const Formal& x : variables) locals_->bind(x.id.text, x.type);
}

std::uint32_t ObjectEnv::declare(std::string_view name, Type T) {
  const std::optional<std::size_t> slot = locals_->index_of(name);
  if (!slot) return locals_->bind(name, T);
  locals_->rebind(*slot, T);
  return *slot;
}

std::optional<Type> ObjectEnv::operator()(Identifier& x) const {
  if (const std::optional<std::size_t> slot = locals_->index_of(x.text)) {
    x.is_attribute = false;
    x.slot = *slot;
    return locals()[*slot].value;
  }
  if (const Attribute* a = classes_.attributes().find(C_, x.text)) {
    x.is_attribute = true;
    x.slot = a->slot;
    return a->type;
  }
  return std::nullopt;
}

std::vector<std::string_view> ObjectEnv::names() const {
  std::vector<std::string_view> names;
  for (const Locals::Binding& local : locals()) names.push_back(local.name);
  for (const Attribute* a : C_.all_attributes()) names.emplace_back(a->name.text);
  return names;
}

}  // namespace cool
