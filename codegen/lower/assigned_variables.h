// Which formals and local variables an `if`, `case` or `while` may assign. Each of them needs a
// block parameter (a phi) at the join point.
#pragma once

#include <unordered_map>
#include <vector>

#include "semantics/cool/expressions.h"

namespace cool::codegen {

class AssignedVariables {
 public:
  using Slots = std::vector<std::uint32_t>;

  // In increasing order; `scope` is the number of variables that are in scope at `e`.
  const Slots& in(const Expr& e, std::uint32_t scope);

 private:
  void collect(const Expr& e, std::uint32_t scope, Slots& slots);
  void collect_from_parts(const Expr& e, std::uint32_t scope, Slots& slots);

  std::unordered_map<const Expr*, Slots> known_;  // so that nesting does not take quadratic time
};

}  // namespace cool::codegen
