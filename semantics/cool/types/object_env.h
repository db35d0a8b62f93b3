// O, the types of object identifiers (manual, 12.1). It starts as O_C, and `with` extends it.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "semantics/cool/classes/class_table.h"

namespace cool {

// Extensions nest like the scopes that make them, so they all share one hash table, and only the
// innermost one may be asked.
class ObjectEnv {
 public:
  ObjectEnv(const ClassTable& classes, const Class& C);
  ObjectEnv(const ObjectEnv&) = delete;
  ObjectEnv& operator=(const ObjectEnv&) = delete;
  ~ObjectEnv();

  // O[T/x], and O[T1/x1]…[Tn/xn]. They give each x its slot.
  ObjectEnv with(Type T, Identifier& x) const { return {*this, T, x}; }
  ObjectEnv with(const std::vector<Formal>& variables) const { return {*this, variables}; }

  // Adds a variable that outlasts any one expression, as the REPL's do, or gives it a new type.
  // Returns its slot. The name must live as long as this does.
  std::uint32_t declare(std::string_view name, Type T);

  // For a wrong rule: x gets its slot, but keeps the type that it had, if any.
  ObjectEnv with_untyped(Identifier& x) const { return {*this, std::nullopt, x}; }

  // O(x), as declared: a SELF_TYPE is that of the declaring class. It also tells x where its
  // variable is.
  std::optional<Type> operator()(Identifier& x) const;

  using Locals = std::vector<std::pair<std::string_view, std::optional<Type>>>;
  const Locals& locals() const { return scopes_->order; }  // by slot

  std::vector<std::string_view> names() const;

 private:
  struct Local {
    std::optional<Type> type;
    std::uint32_t slot;
  };
  struct Scopes {
    const ClassTable& classes;
    const Class& C;
    std::unordered_map<std::string_view, std::vector<Local>> locals = {};
    Locals order = {};
  };

  ObjectEnv(const ObjectEnv& outer, std::optional<Type> T, Identifier& x);
  ObjectEnv(const ObjectEnv& outer, const std::vector<Formal>& variables);
  std::uint32_t bind(std::optional<Type> T, std::string_view name);

  std::shared_ptr<Scopes> scopes_;
  std::size_t outer_size_ = 0;
};

}  // namespace cool
