#include "semantics/cool/type.h"

#include "semantics/cool/classes.h"

namespace cool {

bool Type::is_value_type() const { return is_known() && cls->is_value_class(); }

std::string Type::name() const {
  if (!is_known()) return "?";
  return is_self_type ? "SELF_TYPE" : cls->name.text;
}

bool conforms(Type A, Type B) {
  if (!A.is_known() || !B.is_known()) return true;
  if (B.is_self_type) return A == B;
  return A.cls->descends_from(*B.cls) || A.cls->has_unknown_ancestor;
}

Type join(Type A, Type B) {
  if (!A.is_known() || !B.is_known()) return Type::unknown();
  if (A == B) return A;
  if (A.cls->has_unknown_ancestor || B.cls->has_unknown_ancestor) return Type::unknown();
  // Climbs from A to the first ancestor of B, by a jump wherever that stays below it.
  const Class* ancestor = A.cls;
  while (!B.cls->descends_from(*ancestor)) {
    ancestor = B.cls->descends_from(*ancestor->jump) ? ancestor->parent : ancestor->jump;
  }
  return Type::of(*ancestor);
}

}  // namespace cool
