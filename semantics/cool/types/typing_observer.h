// Watches the type checker prove judgments. Calls nest as the derivation does.
#pragma once

#include <variant>

#include "semantics/cool/classes.h"
#include "specs/rules.h"

namespace cool {

using TypingSubject = std::variant<const Expr*, const Attribute*, const Method*>;

class TypingObserver {
 public:
  virtual ~TypingObserver() = default;

  virtual void begin(const Class& /*C*/, TypingSubject /*subject*/) {}
  virtual void conclude(typing::Rule /*rule*/, Type /*T*/) {}
};

}  // namespace cool
