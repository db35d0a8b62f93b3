// E, the environment (manual, 13.1). The checker has resolved each identifier to a slot, among the
// attributes of one object or the locals of one call, so E is only where those two rows begin.
#pragma once

#include <cassert>

#include "interp/observers/witness.h"

namespace cool::interp {

template <class Stamp>
struct BasicEnv {
  // E(Id)
  Location operator()(const Identifier& id) const {
    const Location l = (id.is_attribute ? owner.as_object()->attributes() : locals) + id.slot;
    stamp.tell(fact::Located{id, l});
    return l;
  }

  // E[l/Id]. Locals are allocated in the order of their slots, so `l` is already in place.
  [[nodiscard]] BasicEnv with(Location l, const Identifier& id) const {
    assert(l == locals + id.slot);
    const BasicEnv after{owner, locals, stamp.next_env()};
    stamp.tell(fact::Bound{id, l, after.stamp.number()});
    return after;
  }

  // [a1 : la1, ..., am : lam, x1 : l1, ..., xn : ln], where v = X(a1 = la1, ..., am = lam).
  [[nodiscard]] BasicEnv replaced_by(Value v, std::span<const Formal> x, Locations l) const {
    const BasicEnv after{v, l.data(), stamp.next_env()};
    stamp.tell(fact::Entered{v, x, l, after.stamp.number()});
    return after;
  }

  Value owner;
  Location locals;
  [[no_unique_address]] Stamp stamp;
};

}  // namespace cool::interp
