// O, the types of object identifiers (manual, 12.1). It starts as O_C, and `with` extends it.
#pragma once

#include <cstdint>
#include <memory>

#include "semantics/common/scope_stack.h"
#include "semantics/cool/classes/class_table.h"

namespace cool {

// Extensions nest like the scopes that make them, so they all share one scope stack, and only the
// innermost one may be asked.
class ObjectEnv {
 public:
  // The types of the formals, and of the variables of `let`s and branches. Each one's slot is its
  // index in the scope stack.
  using Locals = ScopeStack<Type>;

  ObjectEnv(const ClassTable& classes, const Class& C);

  // O[T/x], and O[T1/x1]…[Tn/xn]. They give each x its slot.
  ObjectEnv with(Type T, Identifier& x) const { return {*this, T, x}; }
  ObjectEnv with(const std::vector<Formal>& variables) const { return {*this, variables}; }

  // Adds a variable that outlasts any one expression, as the REPL's do, or gives it a new type.
  // Returns its slot. The name must live as long as this does.
  std::uint32_t declare(std::string_view name, Type T);

  // O(x), as declared: a SELF_TYPE is that of the declaring class. It also tells x where its
  // variable is.
  std::optional<Type> operator()(Identifier& x) const;

  const std::vector<Locals::Binding>& locals() const { return locals_->bindings(); }  // by slot

  std::vector<std::string_view> names() const;

 private:
  ObjectEnv(const ObjectEnv& outer, Type T, Identifier& x);
  ObjectEnv(const ObjectEnv& outer, const std::vector<Formal>& variables);

  const ClassTable& classes_;
  const Class& C_;
  std::shared_ptr<Locals> locals_;
  Locals::Scope scope_{*locals_};
};

}  // namespace cool
