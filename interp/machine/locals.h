// The locations of formals and of `let` and `case` variables. Cool has no closures, so none
// outlives its rule, and they can be a stack instead of garbage.
#pragma once

#include "interp/observers/observer.h"
#include "specs/limits.h"
#include "support/platform/heap.h"
#include "support/platform/stack.h"

namespace cool::interp {

// The machine has two: this one for variables, and another for operands (operands.h).
class ValueStack {
 public:
  Location bottom() const { return reinterpret_cast<Location>(memory_.begin()); }
  Location top() const { return top_; }
  void set_top(Location top) { top_ = top; }
  void push(Value v) { *top_++ = v; }

  // Whether there is room for so many values, and for all that one method's body can bind.
  bool has_room_for(std::size_t count) const { return top_ + count < limit_; }

 private:
  Reservation memory_{std::size_t{256} << 20, 16};
  Location top_ = bottom();
  Location limit_ = reinterpret_cast<Location>(memory_.end()) - limits::nesting;
  Roots roots_{[this] { return std::as_bytes(Locations(bottom(), top_)); }};
};

// What `newloc` returns: locations that are given back when the rule ends.
class FreshLocations {
 public:
  FreshLocations(ValueStack& stack, std::size_t count) : stack_(stack), cells_(stack.top(), count) {
    stack.set_top(cells_.data() + count);
  }
  FreshLocations(const FreshLocations&) = delete;
  FreshLocations& operator=(const FreshLocations&) = delete;
  ~FreshLocations() { stack_.set_top(cells_.data()); }

  operator Location() const { return cells_.data(); }
  Locations all() const { return cells_; }

 private:
  ValueStack& stack_;
  Locations cells_;
};

}  // namespace cool::interp
