// The values v1, ..., vn of a dispatch's arguments, saved until they have locations.
#pragma once

#include <array>

#include "interp/machine.h"

namespace cool::interp {

class Arguments {
 public:
  Arguments(Machine& machine, const std::vector<Expr*>& expressions) : size_(expressions.size()) {
    if (size_ > few) [[unlikely]]
      many_ = machine.allocate_cells(size_, expressions[0]);
  }

  std::size_t size() const { return size_; }
  Value* data() { return size_ > few ? many_ : few_.data(); }
  const Value* data() const { return size_ > few ? many_ : few_.data(); }

 private:
  static constexpr std::size_t few = 4;

  std::size_t size_;
  union {
    std::array<Value, few> few_;
    Value* many_;
  };
};

}  // namespace cool::interp
