// S, the store (manual, 13.1). It is threaded through the rules and never copied, so it is only a
// token for the one mutable memory.
#pragma once

#include "interp/observers/tracer.h"

namespace cool::interp {

template <class Tracer>
struct BasicStore {
  // S(l)
  Value operator()(Location l) const {
    tracer.require_current_store();
    tracer.tell(fact::Fetched{l, *l});
    return *l;
  }

  // S[v/l]
  [[nodiscard]] BasicStore with(Value v, Location l) const { return with(&v, Locations(l, 1)); }

  // S[v1/l1, ..., vn/ln]
  [[nodiscard]] BasicStore with(const Value* v, Locations l) const {
    tracer.require_current_store();
    if (l.empty()) return *this;
    tracer.tell(fact::Overwriting{l});
    for (Value& cell : l) cell = *v++;
    const BasicStore updated{tracer.next_store()};
    tracer.tell(fact::Stored{l, updated.tracer.number()});
    return updated;
  }

  [[no_unique_address]] Tracer tracer;
};

}  // namespace cool::interp
