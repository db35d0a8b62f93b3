#include "semantics/cool/classes.h"

namespace cool {

std::string Method::full_name() const { return owner->name.text + "." + name.text; }

std::vector<const Attribute*> Class::all_attributes() const {
  std::vector<const Attribute*> all(attribute_count);
  for (const Class* C = this; C != nullptr && C->attribute_count > 0; C = C->parent) {
    for (const Attribute* attribute : C->own_attributes) all[attribute->slot] = attribute;
  }
  return all;
}

std::vector<const Method*> Class::all_methods() const {
  std::vector<const Method*> all(method_count);
  for (const Class* C = this; C != nullptr; C = C->parent) {
    for (const Method* method : C->own_methods) {
      if (all[method->slot] == nullptr) all[method->slot] = method;
    }
  }
  return all;
}

}  // namespace cool
