// Γ: the local variables in scope, and the type that `return` must give.
#pragma once

#include <optional>
#include <unordered_map>

#include "semantics/kool/syntax/tree.h"

namespace cool::kool {

class Scope {
 public:
  std::optional<Type> result;  // none in a class's body or a thread

  void bind(const Stmt& variable) {
    locals_.push_back(&variable);
    by_name_[variable.name.text()].push_back(&variable);
  }

  const Stmt* find(std::string_view name) const {
    const auto found = by_name_.find(name);
    return found == by_name_.end() || found->second.empty() ? nullptr : found->second.back();
  }

  // Forgets all but the first `count` variables.
  void keep(std::size_t count) {
    for (; locals_.size() > count; locals_.pop_back())
      by_name_[locals_.back()->name.text()].pop_back();
  }

  const std::vector<const Stmt*>& locals() const { return locals_; }

 private:
  std::vector<const Stmt*> locals_;
  std::unordered_map<std::string_view, std::vector<const Stmt*>> by_name_;
};

}  // namespace cool::kool
