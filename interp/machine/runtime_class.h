// The mappings `class` and `implementation` (manual, 13.3) of one class, laid out for speed.
#pragma once

#include <vector>

#include "interp/machine/closure.h"
#include "semantics/cool/classes.h"

namespace cool::interp {

struct Initializers {
  Block block;  // { a1 <- e1; ...; an <- en; }

  // Without the first ones if they only store defaults, which are there already.
  std::vector<Closure> closures;
};

struct RuntimeClass {
  const Class* definition = nullptr;
  Basic basic = Basic::No;
  std::uint32_t tag = 0;
  std::vector<const Attribute*> attributes;
  std::vector<Value> defaults;  // D_T of each attribute
  Initializers initializers;
  std::vector<const Method*> methods;
  std::vector<Closure> bodies;  // of the methods

  const std::string& name() const { return definition->name.text; }
};

inline bool is_string(Value v) {
  return v.is_pointer() && !v.is_void() && v.as_object()->cls->basic == Basic::String;
}

// Whether the value is X(a1 = l1, ..., an = ln) for some n, and not void or a basic object.
inline bool has_attributes(Value v) { return v.is_pointer() && !v.is_void() && !is_string(v); }

}  // namespace cool::interp
