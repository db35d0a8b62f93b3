// The mappings `class` and `implementation` (manual, 13.3) of one class, laid out for speed.
#pragma once

#include <vector>

#include "interp/machine/value.h"
#include "semantics/cool/classes.h"

namespace cool::interp {

struct RuntimeClass {
  const Class* definition = nullptr;
  Basic basic = Basic::No;
  std::vector<const Attribute*> attributes;
  std::vector<Value> defaults;  // D_T of each attribute
  Block initializers;           // { a1 <- e1; ...; an <- en; }
  std::vector<const Method*> methods;

  const std::string& name() const { return definition->name.text; }
};

inline bool is_string(Value v) {
  return v.is_pointer() && !v.is_void() && v.as_object()->cls->basic == Basic::String;
}

// Whether the value is X(a1 = l1, ..., an = ln) for some n, and not void or a basic object.
inline bool has_attributes(Value v) { return v.is_pointer() && !v.is_void() && !is_string(v); }

}  // namespace cool::interp
