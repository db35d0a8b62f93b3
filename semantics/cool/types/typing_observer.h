// Watches the type checker prove judgments. Calls nest as the derivation does, and side conditions
// come in the order in which the rule states them.
#pragma once

#include <variant>

#include "semantics/cool/types/object_env.h"
#include "specs/rules.h"

namespace cool {

using TypingSubject = std::variant<const Expr*, const Attribute*, const Method*>;

// clang-format off
namespace typing {
struct VariableType { const Name& x; Type T; };                   // O(x) = T
struct Definition { std::string name; Type T; };                  // T' = T if ..., otherwise ...
struct Signature { Type T; const Name& name; const Method* f; };  // M(T, f) = (...)
struct Conformance { Type A; Type B; };                           // A ≤ B, which may not hold
struct Join { Type A; Type B; Type J; };                          // A ⊔ B = J
struct Comparability { Type A; Type B; bool holds; };             // the condition of [Equal]
struct Mismatch { Type found; Type needed; };                     // of a premise such as e1 : Bool
using Fact =
    std::variant<VariableType, Definition, Signature, Conformance, Join, Comparability, Mismatch>;
}  // namespace typing
// clang-format on

class TypingObserver {
 public:
  virtual ~TypingObserver() = default;

  // A premise that fails is reported to these diagnostics before the next call.
  virtual void attach(const ClassTable& /*classes*/, const Diagnostics& /*diagnostics*/) {}

  virtual void begin(const ObjectEnv& /*O*/, const Class& /*C*/, TypingSubject /*subject*/) {}
  virtual void establish(const typing::Fact& /*fact*/) {}
  virtual void conclude(typing::Rule /*rule*/, Type /*T*/) {}
};

}  // namespace cool
