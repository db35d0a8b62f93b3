// What stands to the left of the turnstile in Γ, C ⊢ e : T. The checker changes it as it goes, and
// the recorder of derivations reads it.
#pragma once

#include "semantics/common/scope_stack.h"
#include "semantics/kool/classes/class_table.h"

namespace cool::kool {

struct Context {
  ScopeStack<Type> locals;
  std::optional<Type> result;  // Γ(return); there is none in a class's body or a thread
  const Class* C = nullptr;
  const Stmt* member = nullptr;  // the part of C's body that is being checked
};

}  // namespace cool::kool
