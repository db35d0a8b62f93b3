// S, the store (manual, 13.1). It is threaded through the rules and never copied, so it is only a
// token for the one mutable memory.
#pragma once

#include "interp/observers/witness.h"

namespace cool::interp {

template <class Stamp>
struct BasicStore {
  // S(l)
  Value operator()(Location l) const {
    stamp.require_current_store();
    stamp.tell(fact::Fetched{l, *l});
    return *l;
  }

  // S[v/l]
  [[nodiscard]] BasicStore with(Value v, Location l) const { return with(&v, Locations(l, 1)); }

  // S[v1/l1, ..., vn/ln]
  [[nodiscard]] BasicStore with(const Value* v, Locations l) const {
    stamp.require_current_store();
    if (l.empty()) return *this;
    stamp.tell(fact::Overwriting{l});
    for (Value& cell : l) cell = *v++;
    const BasicStore after{stamp.next_store()};
    stamp.tell(fact::Stored{l, after.stamp.number()});
    return after;
  }

  [[no_unique_address]] Stamp stamp;
};

}  // namespace cool::interp
