#include "semantics/cool/type.h"

#include "semantics/cool/classes.h"

namespace cool {

bool Type::is_value_type() const { return is_known() && cls->is_value_class(); }

std::string Type::name() const {
  return !is_known() ? "?" : is_self_type ? "SELF_TYPE" : cls->name.text;
}

bool conforms(Type A, Type B) {
  if (!A.is_known() || !B.is_known()) return true;
  if (B.is_self_type) return A == B;
  return A.cls->descends_from(*B.cls) || A.cls->lost_its_parent;
}

Type join(Type A, Type B) {
  if (!A.is_known() || !B.is_known()) return Type::unknown();
  if (A == B) return A;
  if (A.cls->lost_its_parent || B.cls->lost_its_parent) return Type::unknown();
  const Class* ancestor = A.cls;
  while (!B.cls->descends_from(*ancestor)) {
    ancestor = B.cls->descends_from(*ancestor->shortcut) ? ancestor->parent : ancestor->shortcut;
  }
  return Type::of(*ancestor);
}

}  // namespace cool
