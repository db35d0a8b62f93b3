// An expression as a plain run has it: its rule, compiled for its shape, and the view of it that
// the rule reads. specialise/ makes them.
#pragma once

#include <deque>
#include <memory>

#include "interp/machine/value.h"
#include "semantics/cool/expressions.h"

namespace cool::interp {

class Machine;

struct Closure {
  Value::Word (*rule)(const void* view, Value so, Location locals, Machine& machine);
  const void* view;
};

class ClosureTable {
 public:
  struct Entry {
    Closure closure = {};
    std::unique_ptr<const void, void (*)(const void*)> view = {nullptr, nullptr};  // owns it
  };

  // An entry keeps its address, so a call can refer to that of a body that is still to come.
  Entry& entry(const Expr& e) {
    if (e.number >= entries_.size()) entries_.resize(e.number + 1);
    return entries_[e.number];
  }
  const Closure& operator[](const Expr& e) const { return entries_[e.number].closure; }

 private:
  std::deque<Entry> entries_;
};

}  // namespace cool::interp
