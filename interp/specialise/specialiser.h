// Fills the table of closures, for plain runs.
#pragma once

#include <unordered_set>

#include "interp/machine/closure.h"
#include "semantics/cool/program.h"

namespace cool::interp {

class Specialiser {
 public:
  // Specialises all of the program's methods and initializers.
  explicit Specialiser(const Program& program);

  const ClosureTable& closures() const { return closures_; }

  // An expression that is not the program's takes the place of the last such one.
  Closure specialise(const Expr& e);

 private:
  ClosureTable closures_;
  std::unordered_set<const Method*> overridden_;
};

}  // namespace cool::interp
