// Static types, and the two operations on them: conformance (manual, 4.1) and join (7.5).
#pragma once

#include <string>

namespace cool {

struct Class;

// A class C, or SELF_TYPE_C. An expression with an error in it has the unknown type, which fits
// everywhere, so that one mistake gets one message.
struct Type {
  const Class* cls = nullptr;
  bool is_self_type = false;

  static Type of(const Class& C) { return {.cls = &C}; }
  static Type self_type(const Class& C) { return {.cls = &C, .is_self_type = true}; }
  static Type unknown() { return {}; }

  bool is_known() const { return cls != nullptr; }
  bool is_value_type() const;  // Int, String or Bool
  std::string name() const;    // as a program writes it
  bool operator==(const Type&) const = default;
};

bool conforms(Type A, Type B);  // A ≤ B
Type join(Type A, Type B);      // A ⊔ B

}  // namespace cool
