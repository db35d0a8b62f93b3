// Values that a rule has computed, and still needs after it evaluates another expression. The
// collector does not see C++ variables (heap.h), so these wait on a stack that it does see.
#pragma once

#include <array>

#include "interp/machine/locals.h"

namespace cool::interp {

class Operands {
 public:
  Operands(ValueStack& stack, Location first, std::size_t size)
      : stack_(stack), first_(first), size_(size) {}

  std::size_t size() const { return size_; }

  // Takes the values off the stack. They can be read until something else is pushed.
  const Value* pop() const {
    stack_.set_top(first_);
    return first_;
  }

 private:
  ValueStack& stack_;
  Location first_;
  std::size_t size_;
};

// Values that are used before anything is allocated can wait in C++ variables.
template <std::size_t count>
struct FewOperands : std::array<Value, count> {
  const Value* pop() const { return this->data(); }
};

}  // namespace cool::interp
